package io.snstream.benchmarks;

import io.snstream.benchmarks.corpus.CorpusCheck;
import io.snstream.benchmarks.coverage.ComparisonCoverage;
import io.snstream.benchmarks.coverage.CurveCoverage;
import io.snstream.benchmarks.coverage.DuplexSearch;
import io.snstream.benchmarks.coverage.EnoughData;
import io.snstream.benchmarks.coverage.FamilyCoverage;
import io.snstream.benchmarks.coverage.LineCoverage;
import io.snstream.benchmarks.coverage.SpectrumCoverage;
import io.snstream.benchmarks.coverage.StaircaseCoverage;
import io.snstream.benchmarks.exports.ExportCheck;
import io.snstream.benchmarks.faults.FaultInjection;
import io.snstream.benchmarks.pipeline.Delay;
import io.snstream.benchmarks.pipeline.DelayUnderLoad;
import io.snstream.benchmarks.pipeline.DemoMemory;
import io.snstream.benchmarks.pipeline.FullCampaign;
import io.snstream.benchmarks.pipeline.Growth;
import io.snstream.benchmarks.pipeline.Interference;
import io.snstream.benchmarks.pipeline.PageDelay;
import io.snstream.benchmarks.pipeline.ProgressGrowth;
import io.snstream.benchmarks.pipeline.Throughput;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.speed.AllModels;
import io.snstream.benchmarks.speed.AnalyzeSpeed;
import io.snstream.benchmarks.speed.CalibrationSpeed;
import io.snstream.benchmarks.speed.CurveSpeed;
import io.snstream.benchmarks.speed.LineSpeed;
import io.snstream.benchmarks.speed.LogSpeed;
import io.snstream.benchmarks.speed.ReportSpeed;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs one benchmark. Each prints a Markdown table, and exits with 1 if it misses its target. */
@Command(
        name = "benchmarks/run",
        subcommands = {
            CorpusCheck.class,
            ExportCheck.class,
            LineCoverage.class,
            CurveCoverage.class,
            FamilyCoverage.class,
            StaircaseCoverage.class,
            ComparisonCoverage.class,
            SpectrumCoverage.class,
            AllModels.class,
            DuplexSearch.class,
            EnoughData.class,
            CurveSpeed.class,
            ReportSpeed.class,
            CalibrationSpeed.class,
            LineSpeed.class,
            LogSpeed.class,
            Delay.class,
            Interference.class,
            PageDelay.class,
            DemoMemory.class,
            Throughput.class,
            DelayUnderLoad.class,
            AnalyzeSpeed.class,
            Growth.class,
            ProgressGrowth.class,
            FullCampaign.class,
            FaultInjection.class
        })
public final class Benchmarks {
    /** Declared for the parser and the usage text. {@link #main} has read it before the benchmarks are constructed. */
    @Option(
            names = ShortForm.OPTION,
            scope = ScopeType.INHERIT,
            description = "Does less, and ends within three minutes.")
    boolean shortForm;

    private Benchmarks() {}

    public static void main(String[] arguments) {
        ShortForm.setWanted(List.of(arguments).contains(ShortForm.OPTION));
        ProgressLog.startRepeating();
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }
}
