package io.snstream.statistics.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;

/** Tests with one outcome, as immutable columns sorted by stress and then life, with their logarithms and sums. */
public final class Sample {
    private static final Comparator<Specimen> ORDER = Comparator.comparingDouble(Specimen::stress)
            .thenComparingDouble(Specimen::cycles)
            .thenComparing(Specimen::origin);

    private final Specimen[] tests;
    private final double[] logStress;
    private final double[] logLife;
    private final Moments linear;
    private final Moments logarithmic;

    private Sample(Specimen[] tests, double[] logStress, double[] logLife, Moments linear, Moments logarithmic) {
        this.tests = tests;
        this.logStress = logStress;
        this.logLife = logLife;
        this.linear = linear;
        this.logarithmic = logarithmic;
    }

    static Sample of(List<Specimen> specimens) {
        Specimen[] sorted = specimens.toArray(Specimen[]::new);
        Arrays.sort(sorted, ORDER);
        double[] logStress = new double[sorted.length];
        double[] logLife = new double[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            logStress[i] = Math.log10(sorted[i].stress());
            logLife[i] = Math.log10(sorted[i].cycles());
        }
        return summed(sorted, logStress, logLife);
    }

    private static Sample summed(Specimen[] tests, double[] logStress, double[] logLife) {
        Moments linear = Moments.EMPTY;
        Moments logarithmic = Moments.EMPTY;
        for (int i = 0; i < tests.length; i++) {
            linear = linear.plus(tests[i].stress(), logLife[i]);
            logarithmic = logarithmic.plus(logStress[i], logLife[i]);
        }
        return new Sample(tests, logStress, logLife, linear, logarithmic);
    }

    Sample with(Specimen specimen) {
        double x = Math.log10(specimen.stress());
        double y = Math.log10(specimen.cycles());
        int found = Arrays.binarySearch(tests, specimen, ORDER);
        int index = found < 0 ? -found - 1 : found;
        List<Specimen> more = new ArrayList<>(list());
        more.add(index, specimen);
        return new Sample(
                more.toArray(Specimen[]::new),
                inserted(logStress, index, x),
                inserted(logLife, index, y),
                linear.plus(specimen.stress(), y),
                logarithmic.plus(x, y));
    }

    /** The sums are made anew: taking a wild value back out of them would leave its rounding error behind. */
    Sample without(Specimen specimen) {
        int index = Arrays.binarySearch(tests, specimen, ORDER);
        if (index < 0) {
            throw new NoSuchElementException(specimen + " is not among the specimens");
        }
        List<Specimen> fewer = new ArrayList<>(list());
        fewer.remove(index);
        return summed(fewer.toArray(Specimen[]::new), removed(logStress, index), removed(logLife, index));
    }

    private static double[] inserted(double[] column, int index, double value) {
        double[] longer = Arrays.copyOf(column, column.length + 1);
        System.arraycopy(column, index, longer, index + 1, column.length - index);
        longer[index] = value;
        return longer;
    }

    private static double[] removed(double[] column, int index) {
        double[] shorter = Arrays.copyOf(column, column.length - 1);
        System.arraycopy(column, index + 1, shorter, index, shorter.length - index);
        return shorter;
    }

    public int size() {
        return tests.length;
    }

    public double stress(int index) {
        return tests[index].stress();
    }

    public double x(StressScale scale, int index) {
        return scale == StressScale.LOGARITHMIC ? logStress[index] : stress(index);
    }

    /** The base-10 logarithm of the cycles: the models' y. */
    public double logLife(int index) {
        return logLife[index];
    }

    public Moments moments(StressScale scale) {
        return scale == StressScale.LOGARITHMIC ? logarithmic : linear;
    }

    public Origin origin(int index) {
        return tests[index].origin();
    }

    public List<Specimen> list() {
        return Collections.unmodifiableList(Arrays.asList(tests));
    }
}
