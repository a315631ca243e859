package io.snstream.fit.schedule;

/** Derives the {@link Load} from the rates of records and of refits for results. Not thread-safe. */
final class LoadMeter {
    private static final double BUSY_REFITS_PER_SECOND = 16;
    private static final double OVERLOADED_RECORDS_PER_CORE_SECOND = 2500;

    private final Workers workers;
    private final Rate resultRefits = new Rate(1);

    /** Keeps the burst that follows a short stall from counting as overload. */
    private final Rate sustainedRecords = new Rate(2);

    /** Ends an overload soon after its last record. */
    private final Rate recentRecords = new Rate(0.25);

    LoadMeter(Workers workers) {
        this.workers = workers;
    }

    void markRecord() {
        sustainedRecords.mark();
        recentRecords.mark();
    }

    void markResultRefit() {
        resultRefits.mark();
    }

    Load load() {
        double records = Math.min(sustainedRecords.perSecond(), recentRecords.perSecond());
        if (records >= OVERLOADED_RECORDS_PER_CORE_SECOND * workers.cores()) {
            return Load.OVERLOADED;
        }
        return resultRefits.perSecond() >= BUSY_REFITS_PER_SECOND ? Load.BUSY : Load.NORMAL;
    }

    /** Events a second, as an exponentially weighted moving average with a time constant in seconds. */
    private final class Rate {
        private final double timeConstant;
        private double atLastEvent;
        private long lastEvent;

        Rate(double timeConstant) {
            this.timeConstant = timeConstant;
        }

        void mark() {
            atLastEvent = perSecond() + 1 / timeConstant;
            lastEvent = workers.now();
        }

        double perSecond() {
            return atLastEvent * Math.exp((lastEvent - workers.now()) / 1e9 / timeConstant);
        }
    }
}
