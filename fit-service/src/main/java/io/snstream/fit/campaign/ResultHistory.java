package io.snstream.fit.campaign;

import io.snstream.schemas.Json;
import io.snstream.schemas.event.Result;
import java.util.List;
import java.util.stream.Stream;

/** A specimen's newest final results, in the order of their arrival. Immutable. */
final class ResultHistory {
    static final ResultHistory NONE = new ResultHistory(List.of());

    /** Limits the history of a specimen whose rig reports every count as a run-out. */
    private static final int MAX_RESULTS = 100;

    private final List<Result> results;

    /** 0 until it is first asked for. Threads that ask at once find the same number. */
    private int jsonBytes;

    private ResultHistory(List<Result> results) {
        this.results = results;
    }

    ResultHistory with(Result result) {
        return new ResultHistory(Stream.concat(
                        results.stream().skip(results.size() < MAX_RESULTS ? 0 : 1), Stream.of(result))
                .toList());
    }

    List<Result> results() {
        return results;
    }

    /** The length of the results' own JSON, without the list's brackets and commas. */
    int jsonBytes() {
        if (jsonBytes == 0) {
            jsonBytes = results.stream()
                    .mapToInt(result -> Json.write(result).length)
                    .sum();
        }
        return jsonBytes;
    }
}
