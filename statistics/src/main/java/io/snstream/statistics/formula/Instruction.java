package io.snstream.statistics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One pass over a block of rows. Derivatives are mostly sums of products, so a sum takes the products that it adds into
 * its own pass. That rounds exactly as separate passes do.
 *
 * @param into a register
 * @param a a register, and so is {@code c}. Where {@code b} and {@code d} do not vary, they are positions of scalars.
 */
record Instruction(Form form, Operation operation, int into, int a, int b, int c, int d) {

    /** The first {@code count} rows from {@code first} on. */
    void run(double[][] registers, double[] scalars, Rows rows, int first, int count) {
        double[] result = registers[into];
        if (form == Form.TWO_MULTIPLES) {
            Loops.sumOfProducts(registers[a], scalars[b], registers[c], scalars[d], result, count);
        } else if (form == Form.PRODUCT_AND_MULTIPLE) {
            Loops.sumOfProducts(registers[a], registers[b], registers[c], scalars[d], result, count);
        } else if (form == Form.TWO_PRODUCTS) {
            Loops.sumOfProducts(registers[a], registers[b], registers[c], registers[d], result, count);
        } else if (form == Form.WITH_REGISTER) {
            Loops.apply(operation, registers[a], registers[b], result, count);
        } else if (form == Form.WITH_SCALAR) {
            Loops.apply(operation, registers[a], scalars[b], result, count);
        } else {
            rows.copy(b, first, result, count);
        }
    }

    enum Form {
        /** Copies column b. */
        COLUMN,
        /** The operation on a and a scalar b. */
        WITH_SCALAR,
        WITH_REGISTER,
        /** a·b + c·d, where b and d are scalars. */
        TWO_MULTIPLES,
        /** The same, where only d is. */
        PRODUCT_AND_MULTIPLE,
        TWO_PRODUCTS
    }

    /** The instructions that compute a program's outputs, and the registers that they take. */
    static final class Listing {
        private final Node[] nodes;
        private final int one;
        private final int[] uses;

        /** By position: the two or four nodes that its instruction reads. */
        private final int[][] operands;

        private final int[] registers;
        private final Instruction[] all;
        private int registerCount;

        /** {@code one} is the position of the constant 1. */
        Listing(Node[] nodes, int[] outputs, int one) {
            this.nodes = nodes;
            this.one = one;
            uses = new int[nodes.length];
            for (Node node : nodes) {
                if (node.left() >= 0) {
                    uses[node.left()]++;
                    uses[node.right()]++;
                }
            }
            int[] lastUse = new int[nodes.length];
            for (int output : outputs) {
                uses[output]++;
                lastUse[output] = nodes.length;
            }
            operands = new int[nodes.length][];
            for (int position = nodes.length - 1; position >= 0; position--) {
                if (lastUse[position] > 0 && nodes[position].varies()) {
                    operands[position] = operands(nodes[position]);
                    for (int operand : operands[position]) {
                        lastUse[operand] = Math.max(lastUse[operand], position);
                    }
                }
            }
            registers = new int[nodes.length];
            Arrays.setAll(registers, position -> position);
            all = assignRegisters(lastUse);
        }

        Instruction[] all() {
            return all;
        }

        int registerCount() {
            return registerCount;
        }

        /** Of a node that varies. For any other, its position. */
        int register(int position) {
            return registers[position];
        }

        private int[] operands(Node node) {
            if (node.operation() == Operation.COLUMN) {
                return new int[0];
            }
            if (node.operation() != Operation.ADD || !nodes[node.right()].varies()) {
                return new int[] {node.left(), node.right()};
            }
            int[] left = factors(node.left());
            int[] right = factors(node.right());
            return nodes[left[1]].varies()
                    ? new int[] {left[0], left[1], right[0], right[1]}
                    : new int[] {right[0], right[1], left[0], left[1]};
        }

        /** A product of two registers that is needed elsewhere too is computed only once. */
        private int[] factors(int position) {
            Node node = nodes[position];
            return node.operation() == Operation.MULTIPLY && (uses[position] == 1 || !nodes[node.right()].varies())
                    ? new int[] {node.left(), node.right()}
                    : new int[] {position, one};
        }

        /** A register is used again once the last instruction that reads it has run. */
        private Instruction[] assignRegisters(int[] lastUse) {
            List<Instruction> instructions = new ArrayList<>();
            BitSet taken = new BitSet();
            for (int position = 0; position < nodes.length; position++) {
                if (lastUse[position] > 0 && nodes[position].varies()) {
                    registers[position] = taken.nextClearBit(0);
                    taken.set(registers[position]);
                    registerCount = Math.max(registerCount, taken.length());
                    instructions.add(instruction(position));
                    for (int operand : operands[position]) {
                        if (nodes[operand].varies() && lastUse[operand] == position) {
                            taken.clear(registers[operand]);
                        }
                    }
                }
            }
            return instructions.toArray(Instruction[]::new);
        }

        private Instruction instruction(int position) {
            Node node = nodes[position];
            int[] read = operands[position];
            int into = registers[position];
            if (read.length == 0) {
                return new Instruction(Form.COLUMN, node.operation(), into, 0, (int) node.number(), 0, 0);
            }
            int a = registers[read[0]];
            int b = registers[read[1]];
            boolean bVaries = nodes[read[1]].varies();
            if (read.length == 2) {
                return new Instruction(
                        bVaries ? Form.WITH_REGISTER : Form.WITH_SCALAR, node.operation(), into, a, b, 0, 0);
            }
            Form form = nodes[read[3]].varies()
                    ? Form.TWO_PRODUCTS
                    : bVaries ? Form.PRODUCT_AND_MULTIPLE : Form.TWO_MULTIPLES;
            return new Instruction(form, node.operation(), into, a, b, registers[read[2]], registers[read[3]]);
        }
    }
}
