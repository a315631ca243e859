package io.snstream.statistics.specimen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;

/** Tests with one outcome, as immutable columns sorted by stress and then life, with their logarithms and sums. */
public final class Sample {
    private final double[] stress;
    private final double[] logStress;
    private final double[] logLife;
    private final Moments linear;
    private final Moments logarithmic;

    private Sample(double[] stress, double[] logStress, double[] logLife, Moments linear, Moments logarithmic) {
        this.stress = stress;
        this.logStress = logStress;
        this.logLife = logLife;
        this.linear = linear;
        this.logarithmic = logarithmic;
    }

    static Sample of(List<Specimen> specimens) {
        Specimen[] sorted = specimens.toArray(Specimen[]::new);
        Arrays.sort(sorted, Comparator.comparingDouble(Specimen::stress).thenComparingDouble(Specimen::cycles));
        double[] stress = new double[sorted.length];
        double[] logStress = new double[sorted.length];
        double[] logLife = new double[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            stress[i] = sorted[i].stress();
            logStress[i] = Math.log10(stress[i]);
            logLife[i] = Math.log10(sorted[i].cycles());
        }
        return summed(stress, logStress, logLife);
    }

    private static Sample summed(double[] stress, double[] logStress, double[] logLife) {
        return new Sample(stress, logStress, logLife, moments(stress, logLife), moments(logStress, logLife));
    }

    private static Moments moments(double[] x, double[] y) {
        Moments moments = Moments.EMPTY;
        for (int i = 0; i < x.length; i++) {
            moments = moments.plus(x[i], y[i]);
        }
        return moments;
    }

    Sample with(Specimen specimen) {
        double x = Math.log10(specimen.stress());
        double y = Math.log10(specimen.cycles());
        int index = position(specimen.stress(), y);
        return new Sample(
                inserted(stress, index, specimen.stress()),
                inserted(logStress, index, x),
                inserted(logLife, index, y),
                linear.plus(specimen.stress(), y),
                logarithmic.plus(x, y));
    }

    /** The sums are made anew: taking a wild value back out of them would leave its rounding error behind. */
    Sample without(Specimen specimen) {
        double y = Math.log10(specimen.cycles());
        int index = position(specimen.stress(), y);
        if (index == size() || stress[index] != specimen.stress() || logLife[index] != y) {
            throw new NoSuchElementException(specimen + " is not among the specimens");
        }
        return summed(removed(stress, index), removed(logStress, index), removed(logLife, index));
    }

    /** The index of the first test that does not sort before this one. */
    private int position(double atStress, double y) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stress[middle] < atStress || (stress[middle] == atStress && logLife[middle] < y)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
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
        return stress.length;
    }

    public double stress(int index) {
        return stress[index];
    }

    public double x(StressScale scale, int index) {
        return scale == StressScale.LOGARITHMIC ? logStress[index] : stress[index];
    }

    /** The base-10 logarithm of the cycles: the models' y. */
    public double logLife(int index) {
        return logLife[index];
    }

    public Moments moments(StressScale scale) {
        return scale == StressScale.LOGARITHMIC ? logarithmic : linear;
    }
}
