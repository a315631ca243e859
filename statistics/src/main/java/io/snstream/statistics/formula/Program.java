package io.snstream.statistics.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums several terms over rows. It takes one operation at a time through a block of rows, so that interpreting costs
 * little and the loops are ones that the JIT compiler vectorises. Safe for several threads.
 */
final class Program {
    /** Keeps the registers in the processor's cache. */
    private static final int BLOCK = 128;

    private static final ThreadLocal<double[][]> REGISTERS = ThreadLocal.withInitial(() -> new double[0][]);

    private final Node[] nodes;
    private final int[] outputs;

    /** The positions of the nodes that do not vary, and of those that do. */
    private final int[] once;

    private final int[] perRow;
    private final int[] registerOf;
    private final int registerCount;
    private final Instruction[] instructions;

    Program(List<Term> terms) {
        Node.Listing listing = new Node.Listing();
        outputs = terms.stream().mapToInt(listing::add).toArray();
        nodes = listing.nodes().toArray(Node[]::new);
        once = IntStream.range(0, nodes.length).filter(i -> !nodes[i].varies()).toArray();
        perRow = IntStream.range(0, nodes.length).filter(i -> nodes[i].varies()).toArray();
        registerOf = assignRegisters();
        registerCount = Arrays.stream(registerOf).max().orElse(0) + 1;
        instructions = Arrays.stream(perRow).mapToObj(this::instruction).toArray(Instruction[]::new);
    }

    double[] sums(double[] theta, Rows rows) {
        double[] scalars = new double[nodes.length];
        double[] sums = new double[outputs.length];
        for (int position : once) {
            scalars[position] = scalar(nodes[position], scalars, theta, rows);
        }
        if (rows.size() == 1) {
            for (int position : perRow) {
                scalars[position] = scalar(nodes[position], scalars, theta, rows);
            }
            Arrays.setAll(sums, i -> scalars[outputs[i]]);
            return sums;
        }
        if (REGISTERS.get().length < registerCount) {
            REGISTERS.set(new double[registerCount][BLOCK]);
        }
        double[][] registers = REGISTERS.get();
        for (int first = 0; first < rows.size(); first += BLOCK) {
            int count = Math.min(BLOCK, rows.size() - first);
            for (Instruction step : instructions) {
                if (step.operation == Operation.COLUMN) {
                    rows.copy(step.right, first, registers[step.into], count);
                } else if (step.rightVaries) {
                    Loops.apply(
                            step.operation, registers[step.left], registers[step.right], registers[step.into], count);
                } else {
                    Loops.apply(step.operation, registers[step.left], scalars[step.right], registers[step.into], count);
                }
            }
            for (int i = 0; i < outputs.length; i++) {
                int position = outputs[i];
                sums[i] += nodes[position].varies()
                        ? Loops.sum(registers[registerOf[position]], count)
                        : count * scalars[position];
            }
        }
        return sums;
    }

    /** A node that varies, with its operands looked up. {@code right} is a register, a scalar's position or a column. */
    private record Instruction(Operation operation, int into, int left, int right, boolean rightVaries) {}

    private Instruction instruction(int position) {
        Node node = nodes[position];
        if (node.operation() == Operation.COLUMN) {
            return new Instruction(Operation.COLUMN, registerOf[position], 0, (int) node.number(), false);
        }
        boolean varies = nodes[node.right()].varies();
        return new Instruction(
                node.operation(),
                registerOf[position],
                registerOf[node.left()],
                varies ? registerOf[node.right()] : node.right(),
                varies);
    }

    private static double scalar(Node node, double[] scalars, double[] theta, Rows rows) {
        return switch (node.operation()) {
            case CONSTANT -> node.number();
            case PARAMETER -> theta[(int) node.number()];
            case KNOWN -> rows.known((int) node.number());
            case COLUMN -> rows.get((int) node.number(), 0);
            case ADD -> scalars[node.left()] + scalars[node.right()];
            case MULTIPLY -> scalars[node.left()] * scalars[node.right()];
            default -> node.operation().apply(scalars[node.left()], scalars[node.right()]);
        };
    }

    /** A register is used again once the last node that reads it has run. */
    private int[] assignRegisters() {
        int[] lastUse = new int[nodes.length];
        for (int position : perRow) {
            operands(position).forEach(operand -> lastUse[operand] = position);
        }
        Arrays.stream(outputs).forEach(output -> lastUse[output] = nodes.length);
        int[] assigned = new int[nodes.length];
        BitSet taken = new BitSet();
        for (int position : perRow) {
            assigned[position] = taken.nextClearBit(0);
            taken.set(assigned[position]);
            operands(position)
                    .filter(operand -> lastUse[operand] == position)
                    .forEach(operand -> taken.clear(assigned[operand]));
        }
        return assigned;
    }

    private IntStream operands(int position) {
        return IntStream.of(nodes[position].left(), nodes[position].right())
                .filter(operand -> operand >= 0 && nodes[operand].varies());
    }
}
