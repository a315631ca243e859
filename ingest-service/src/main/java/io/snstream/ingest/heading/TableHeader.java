package io.snstream.ingest.heading;

import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's headings, and which field each column holds by them and by --column. Columns count from 0. */
public final class TableHeader {

    /** The least score of a header that names both the stress and the cycles. */
    static final int WHOLE = 2000;

    private static final List<Field> SECTION = List.of(Field.AREA, Field.WIDTH, Field.THICKNESS, Field.DIAMETER);

    private final List<Heading> headings;
    private final Map<String, List<String>> wanted;
    private final boolean byNumber;
    private final Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);
    private final Set<Field> chosen = EnumSet.noneOf(Field.class);
    private final Field quantity;
    private @Nullable Field statedPart;

    /** @param byNumber whether a column's number in --column means a column of this header */
    private TableHeader(
            List<Heading> headings, Map<String, List<String>> wanted, boolean byNumber, List<SheetRow> body) {
        this.headings = headings;
        this.wanted = wanted;
        this.byNumber = byNumber;
        wanted.forEach((key, names) -> choose(Field.named(key), names));
        Optional<Field> chosenQuantity = chooseQuantity();
        for (int column : unread()) {
            headings.get(column).field().ifPresent(field -> add(chosen.contains(field) ? null : field, column));
        }
        quantity = chosenQuantity
                .or(() -> Field.QUANTITIES.stream()
                        .filter(one -> all(one).stream().anyMatch(column -> !isOffset(column)))
                        .findFirst())
                .or(() -> Field.QUANTITIES.stream().filter(this::has).findFirst())
                .orElse(Field.STRESS);
        settleLoads(body);
        settleLives(body);
        settleNames();
    }

    /** {@code wanted} is --column. The rows below tell which columns are empty. */
    public static TableHeader of(List<Heading> headings, Map<String, List<String>> wanted, List<SheetRow> body) {
        return new TableHeader(headings, wanted, true, body);
    }

    /** That of a block further down, whose columns may be in another order. */
    TableHeader below(List<Heading> others, List<SheetRow> body) {
        Map<String, List<String>> byText = new LinkedHashMap<>();
        wanted.forEach((key, names) -> byText.put(
                key,
                names.stream()
                        .map(name -> find(name) < 0 ? name : heading(find(name)).text())
                        .toList()));
        return new TableHeader(others, byText, false, body);
    }

    private void choose(Field field, List<String> names) {
        for (String name : names) {
            if (name.equals("none")) {
                chosen.add(field);
                indexes(heading -> heading.is(field)
                                || (Field.PARTS.contains(field)
                                        && heading.part().equals(Optional.of(field))))
                        .forEach(column -> add(Field.IGNORE, column));
            } else if (find(name) >= 0) {
                chosen.add(field);
                add(field, find(name));
            }
        }
    }

    /** Without a chosen stress, the first chosen part of the cycle stands for it, as in --column amplitude=3. */
    private Optional<Field> chooseQuantity() {
        Optional<Field> named =
                Stream.of(Field.STRESS, Field.LOAD).filter(this::has).findFirst();
        for (Field part : Field.PARTS) {
            boolean offset = part == Field.MINIMUM || part == Field.MEAN;
            if (has(part) && (named.isEmpty() ? !offset : column(part) == column(named.get()))) {
                Field field = named.or(() -> heading(part).quantity()).orElse(Field.STRESS);
                statedPart = part;
                columns.put(field, columns.remove(part));
                chosen.add(field);
                return Optional.of(field);
            }
        }
        return named;
    }

    /** Of the columns of one quantity, the minimum and the mean go with the stress and are no rivals to it. */
    private void settleLoads(List<SheetRow> body) {
        if (!chosen.contains(quantity)) {
            prefer(quantity, column -> !isOffset(column));
            prefer(quantity, column -> !isPart(column, Field.MEAN));
            prefer(quantity, column -> Double.isNaN(heading(column).logarithmBase()));
            prefer(quantity, column -> isFilled(column, body));
            if (has(quantity) && isPart(column(quantity), Field.MEAN)) {
                columns.remove(quantity);
            }
        }
        if (quantity == Field.STRESS) {
            all(Field.LOAD).stream()
                    .filter(column ->
                            heading(column).text().equalsIgnoreCase("charge") && !chosen.contains(Field.SERIES))
                    .forEach(batch -> add(Field.SERIES, batch));
        }
        Stream.of(Field.STRESS, Field.LOAD).filter(other -> other != quantity).forEach(columns::remove);
        if (quantity != Field.STRAIN) {
            prefer(Field.STRAIN, column -> heading(column).part().isEmpty() || isPart(column, Field.AMPLITUDE));
            columns.computeIfPresent(Field.STRAIN, (same, all) -> all.subList(0, 1));
        }
        if (quantity != Field.LOAD) {
            SECTION.forEach(columns::remove);
        }
        if (has(quantity) && part().isPresent()) {
            unread().forEach(this::addAsPart);
        }
    }

    private void addAsPart(int column) {
        Heading own = heading(quantity);
        Heading other = heading(column);
        boolean sameUnit = other.bareUnit().isEmpty() || other.bareUnit().equalsIgnoreCase(own.bareUnit());
        if (own.quantity().filter(other::is).isPresent() && sameUnit && Double.isNaN(other.logarithmBase())) {
            other.part()
                    .filter(part -> !has(part) && !chosen.contains(part) && !part().equals(Optional.of(part)))
                    .ifPresent(part -> add(part, column));
        }
    }

    /** Lives may be in numbered columns, such as "Cycles 1" and "Cycles 2", or "Specimen 1" and "Specimen 2". */
    private void settleLives(List<SheetRow> body) {
        if (chosen.contains(Field.CYCLES)) {
            return;
        }
        prefer(
                Field.CYCLES,
                column -> !Vocabulary.mentions("says.runout", heading(column).words()));
        prefer(Field.CYCLES, column -> Double.isNaN(heading(column).logarithmBase()));
        prefer(Field.CYCLES, column -> isFilled(column, body));
        // Beside a column of lives, an "n" of small numbers counts or numbers the specimens.
        prefer(
                Field.CYCLES,
                column -> !heading(column).text().matches("[nN]\\.?")
                        || body.stream().anyMatch(row -> row.cell(column).roughly() > Math.max(100, body.size())));
        List<Integer> numbered = unread().stream()
                .filter(column -> heading(column).number() > 0
                        && namesReplicate(heading(column).stem()))
                .toList();
        if (!has(Field.CYCLES) && numbered.size() > 1) {
            columns.put(Field.CYCLES, numbered);
        }
    }

    private static boolean namesReplicate(String words) {
        String rest = Vocabulary.without("harmless.maybe", Vocabulary.without(Field.SPECIMEN.key(), words))
                .replaceFirst(" ?\\b(replicate|repeat|rep)$", "");
        return rest.isEmpty() || Vocabulary.heads(Field.CYCLES.key(), rest);
    }

    /**
     * A name is the better handle on a specimen than a running number or an event's id. A table that the fixed words
     * alone can read is named by the fixed words alone; see vocabulary.txt.
     */
    private void settleNames() {
        if (!has(Field.SPECIMEN) || chosen.contains(Field.SPECIMEN)) {
            return;
        }
        List<Integer> fixed = all(Field.SPECIMEN).stream()
                .filter(column -> isFixed(Field.SPECIMEN, column))
                .toList();
        if (fixed.isEmpty()
                && Stream.of(quantity, Field.CYCLES, Field.OUTCOME, Field.FAILED, Field.RUNOUT)
                        .allMatch(field -> !has(field) || chosen.contains(field) || isFixed(field, column(field)))) {
            columns.remove(Field.SPECIMEN);
            return;
        }
        columns.put(
                Field.SPECIMEN,
                List.of(Collections.min(
                        fixed.isEmpty() ? all(Field.SPECIMEN) : fixed,
                        Comparator.comparing(i -> !heading(i).words().matches("specimen|.*(name|bezeichnung)")))));
    }

    private boolean isFixed(Field field, int column) {
        return heading(column).words().equals(field.key())
                || Vocabulary.headsByFixedWords(field.key(), heading(column).words());
    }

    /** Keeps those of a field's columns that pass, unless none does. */
    private void prefer(Field field, Predicate<Integer> test) {
        if (all(field).size() > 1 && all(field).stream().anyMatch(test)) {
            columns.put(field, all(field).stream().filter(test).toList());
        }
    }

    private void add(@Nullable Field field, int column) {
        if (field != null && !all(field).contains(column)) {
            List<Integer> more = new ArrayList<>(all(field));
            more.add(column);
            columns.put(field, more);
        }
    }

    private static boolean isFilled(int column, List<SheetRow> body) {
        return body.stream().anyMatch(row -> !row.cell(column).blank());
    }

    private boolean isOffset(int column) {
        return isPart(column, Field.MINIMUM) || isPart(column, Field.MEAN);
    }

    private boolean isPart(int column, Field part) {
        return heading(column).part().equals(Optional.of(part));
    }

    private List<Integer> indexes(Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(i -> test.test(headings.get(i)))
                .boxed()
                .toList();
    }

    /** The one column with this heading or number, or −1. */
    public int find(String name) {
        List<Integer> found = indexes(heading -> Text.oneLine(heading.text()).equalsIgnoreCase(Text.oneLine(name)));
        if (found.isEmpty() && name.matches("\\d{1,3}")) {
            int column = Integer.parseInt(name) - 1;
            return byNumber && column >= 0 && column < headings.size() && heading(column) != Heading.NONE ? column : -1;
        }
        if (found.isEmpty() && !Text.words(name).isEmpty()) {
            found = indexes(heading -> heading.words().equals(Text.words(name)));
        }
        return found.size() == 1 ? found.get(0) : -1;
    }

    /** The option that gives this column to a field. */
    public String option(Field field, int column) {
        String number = Integer.toString(column + 1);
        return "column=" + field.key() + "="
                + (find(number) == column
                        ? number
                        : Text.oneLine(heading(column).text()));
    }

    /** For messages: its heading in quotes, or its number if it has none. */
    public String name(int column) {
        Heading heading = heading(column);
        return heading.words().isEmpty() && heading.text().matches("|column \\d+")
                ? "no. " + (column + 1)
                : Text.quoted(heading.text());
    }

    /** How much it looks like the header of a table of results. */
    int score() {
        long related = headings.stream()
                .filter(heading -> heading.field().isEmpty() && !heading.words().isEmpty())
                .filter(heading -> heading.mentionsLife() || heading.quantity().isPresent())
                .count();
        return (has(quantity) ? WHOLE / 2 : 0)
                + (has(Field.CYCLES) ? WHOLE / 2 : 0)
                + 3 * columns.size()
                + (isWhole() ? 0 : (int) Math.min(related, 2));
    }

    public boolean isWhole() {
        return has(quantity) && has(Field.CYCLES);
    }

    public List<Heading> headings() {
        return headings;
    }

    public boolean has(Field field) {
        return columns.containsKey(field);
    }

    public boolean isChosen(Field field) {
        return chosen.contains(field);
    }

    public List<Integer> all(Field field) {
        return columns.getOrDefault(field, List.of());
    }

    /** The first that holds the field, or −1. */
    public int column(Field field) {
        return has(field) ? all(field).get(0) : -1;
    }

    public Heading heading(Field field) {
        return heading(column(field));
    }

    public Heading heading(int column) {
        return column >= 0 && column < headings.size() ? headings.get(column) : Heading.NONE;
    }

    /** The fields that have a column, in their order. */
    public Set<Field> fields() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    /** What stands as the results' stress: the stress, else the load, else the strain. */
    public Field quantity() {
        return quantity;
    }

    /** Which part of the load cycle that column holds, if its heading or --column says. */
    public Optional<Field> part() {
        return Optional.ofNullable(statedPart).or(() -> heading(quantity).part());
    }

    public boolean isPartChosen() {
        return statedPart != null;
    }

    /** The columns that no field has taken. */
    public List<Integer> unread() {
        return IntStream.range(0, headings.size())
                .filter(i -> columns.values().stream().noneMatch(used -> used.contains(i)))
                .boxed()
                .toList();
    }
}
