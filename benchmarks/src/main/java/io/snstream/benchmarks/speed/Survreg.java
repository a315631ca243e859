package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.harness.Child;
import io.snstream.statistics.model.Scatter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The peer: the bare fitting routine of R's survival package, without its formula handling. */
final class Survreg {
    private Survreg() {}

    static double micros(Path table, Scatter scatter) {
        ProgressLog.step("Timing R's survreg.fit, %s", scatter.id());
        String script = Child.ROOT.resolve("benchmarks/survreg.R").toString();
        String distribution = scatter == Scatter.LOGNORMAL ? "gaussian" : "extreme";
        return Double.parseDouble(Child.start(Map.of(), List.of("Rscript", script, table.toString(), distribution))
                .result());
    }
}
