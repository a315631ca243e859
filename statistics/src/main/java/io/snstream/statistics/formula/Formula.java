package io.snstream.statistics.formula;

import io.snstream.statistics.numeric.Once;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A term that is ready to be summed over rows, with its exact first and second derivatives. Safe for several threads. */
public final class Formula {
    private final Term term;
    private final Supplier<Program> value;

    /** By the number of parameters. Made when first needed, since most models are not fitted in most runs. */
    private final Map<Integer, Program> expansions = new ConcurrentHashMap<>();

    private final Function<Integer, Program> expand = this::expansion;

    public Formula(Term term) {
        this.term = term;
        value = new Once<>(() -> new Program(List.of(term)));
    }

    public double value(double[] theta, Rows rows) {
        return value.get().sums(theta, rows)[0];
    }

    public Expansion at(double[] theta, Rows rows) {
        return Expansion.of(
                theta.length, expansions.computeIfAbsent(theta.length, expand).sums(theta, rows));
    }

    public Objective over(Rows rows) {
        return new Objective() {
            @Override
            public double value(double[] theta) {
                return Formula.this.value(theta, rows);
            }

            @Override
            public Expansion at(double[] theta) {
                return Formula.this.at(theta, rows);
            }
        };
    }

    private Program expansion(int size) {
        List<Derivative> by = IntStream.range(0, size)
                .mapToObj(i -> new Derivative(Term.parameter(i)))
                .toList();
        List<Term> terms = new ArrayList<>(List.of(term));
        by.forEach(derivative -> terms.add(derivative.of(term)));
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                terms.add(by.get(j).of(terms.get(1 + i)));
            }
        }
        return new Program(terms);
    }
}
