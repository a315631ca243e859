package io.snstream.ingest.rig;

/** Gathers a log's rows into cycles. In a log of samples it drops incomplete cycles, which would pass for a collapse. */
final class LogCycles {

    private static final double MIN_SHARE_OF_SAMPLES = 0.9;

    private final PeakHistory history = new PeakHistory();
    private final int firstCount;
    private double count;
    private double maximum;
    private double minimum;
    private double largest;
    private long rows;
    private long ownRows;
    private long earlierRows;
    private long groups;

    /** {@code firstCount} is what the counter shows during the first cycle. */
    LogCycles(int firstCount) {
        this.firstCount = firstCount;
    }

    void addPeaks(double at, double high, double low) {
        note(at, high, low);
        history.add(at, high, low);
    }

    void addSample(double at, double load) {
        if (Math.floor(at) != Math.floor(count) && ownRows > 0) {
            closeCycle();
        }
        maximum = ownRows == 0 ? load : Math.max(maximum, load);
        minimum = ownRows == 0 ? load : Math.min(minimum, load);
        ownRows++;
        note(at, load, load);
    }

    /** At the end of a file, and at each change of the count. */
    void closeCycle() {
        if (ownRows > 1 && ownRows >= MIN_SHARE_OF_SAMPLES * earlierRows) {
            history.add(Math.floor(count) + 1 - firstCount, maximum, minimum);
        }
        groups += ownRows > 0 ? 1 : 0;
        earlierRows = ownRows;
        ownRows = 0;
    }

    private void note(double at, double high, double low) {
        count = at;
        rows++;
        double peak = Math.abs(high) > Math.abs(low) ? high : low;
        largest = Math.abs(peak) > Math.abs(largest) ? peak : largest;
    }

    PeakHistory history() {
        return history;
    }

    /** The counter's last value. */
    double count() {
        return count;
    }

    /** The load that is furthest from zero. */
    double largest() {
        return largest;
    }

    long rows() {
        return rows;
    }

    /** 0 for a log of peaks. */
    double samplesPerCycle() {
        return groups == 0 ? 0 : (double) rows / groups;
    }
}
