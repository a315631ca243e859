package io.snstream.statistics.formula;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums several terms over rows. It takes one instruction at a time through a block of rows, so that interpreting costs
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
    private final Instruction.Listing instructions;

    Program(List<Term> terms) {
        Node.Listing listing = new Node.Listing();
        int one = listing.add(Term.ONE);
        outputs = terms.stream().mapToInt(listing::add).toArray();
        nodes = listing.nodes().toArray(Node[]::new);
        once = IntStream.range(0, nodes.length).filter(i -> !nodes[i].varies()).toArray();
        perRow = IntStream.range(0, nodes.length).filter(i -> nodes[i].varies()).toArray();
        instructions = new Instruction.Listing(nodes, outputs, one);
    }

    double[] sums(double[] theta, Rows rows) {
        double[] scalars = new double[nodes.length];
        double[] sums = new double[outputs.length];
        evaluate(once, scalars, theta, rows);
        if (rows.size() == 1) {
            evaluate(perRow, scalars, theta, rows);
            for (int i = 0; i < sums.length; i++) {
                sums[i] = scalars[outputs[i]];
            }
            return sums;
        }
        if (REGISTERS.get().length < instructions.registerCount()) {
            REGISTERS.set(new double[instructions.registerCount()][BLOCK]);
        }
        double[][] registers = REGISTERS.get();
        for (int first = 0; first < rows.size(); first += BLOCK) {
            int count = Math.min(BLOCK, rows.size() - first);
            for (Instruction instruction : instructions.all()) {
                instruction.run(registers, scalars, rows, first, count);
            }
            for (int i = 0; i < outputs.length; i++) {
                int position = outputs[i];
                sums[i] += nodes[position].varies()
                        ? Loops.sum(registers[instructions.register(position)], count)
                        : count * scalars[position];
            }
        }
        return sums;
    }

    /** For the first row. */
    private void evaluate(int[] positions, double[] scalars, double[] theta, Rows rows) {
        for (int position : positions) {
            Node node = nodes[position];
            Operation operation = node.operation();
            if (operation == Operation.MULTIPLY) {
                scalars[position] = scalars[node.left()] * scalars[node.right()];
            } else if (operation == Operation.ADD) {
                scalars[position] = scalars[node.left()] + scalars[node.right()];
            } else {
                scalars[position] = switch (operation) {
                    case CONSTANT -> node.number();
                    case PARAMETER -> theta[(int) node.number()];
                    case KNOWN -> rows.known((int) node.number());
                    case COLUMN -> rows.get((int) node.number(), 0);
                    default -> operation.apply(scalars[node.left()], scalars[node.right()]);
                };
            }
        }
    }
}
