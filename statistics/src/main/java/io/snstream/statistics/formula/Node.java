package io.snstream.statistics.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * One distinct subexpression of a {@link Program}.
 *
 * @param left the position of an operand among the program's nodes, or −1
 * @param varies whether it depends on a column. If not, it is computed once for all rows.
 */
record Node(Operation operation, int left, int right, double number, boolean varies) {

    /** Lists the nodes of terms, each once and after its operands. */
    static final class Listing {
        private final List<Node> nodes = new ArrayList<>();
        private final Map<Node, Integer> positions = new HashMap<>();
        private final IdentityHashMap<Term, Integer> listed = new IdentityHashMap<>();

        /** Lists the term if it is new, and gives its position. */
        int add(Term term) {
            Integer position = listed.get(term);
            if (position == null) {
                position = positions.computeIfAbsent(node(term), this::append);
                listed.put(term, position);
            }
            return position;
        }

        List<Node> nodes() {
            return nodes;
        }

        private int append(Node node) {
            nodes.add(node);
            return nodes.size() - 1;
        }

        private Node node(Term term) {
            List<Term> operands = term.operands();
            if (operands.isEmpty()) {
                return new Node(term.operation(), -1, -1, term.number(), term.operation() == Operation.COLUMN);
            }
            int one = add(operands.get(0));
            int other = add(operands.get(operands.size() - 1));
            boolean oneVaries = nodes.get(one).varies();
            boolean otherVaries = nodes.get(other).varies();
            // Every operation of two operands commutes. The one that varies goes left, or else the earlier one.
            boolean swap = oneVaries == otherVaries ? one > other : otherVaries;
            return new Node(term.operation(), swap ? other : one, swap ? one : other, 0, oneVaries || otherVaries);
        }
    }
}
