package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.RowPredictor.Scaled;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.split.ColumnNames;
import org.bitfold.internal.records.split.Role;
import org.bitfold.internal.records.split.Table;

/** Notes for each column what it was found to be, how it was coded, and what that saved. */
public final class ColumnReport extends Report {
  /** One column, over all frames. Its description comes from the first frame that has it. */
  public static final class Column {
    public final String name;
    public String example = "";
    public String found = "one value";
    public String coding = "once, in the templates";
    public long values;
    public long before;
    public long after;
    private int exceptions;
    private int firstList = Integer.MAX_VALUE;
    private int position;
    private int poolPosition;

    private Column(String name) {
      this.name = name;
    }
  }

  private final Map<String, Column> totals = new LinkedHashMap<>();
  private final Set<String> looks = new LinkedHashSet<>();
  private final Map<String, Long> templateUses = new LinkedHashMap<>();
  private final Encoder textEncoder;
  private final String textCoding;

  /** The frame's columns, after its templates, in the order of the text. */
  private final List<Column> columns = new ArrayList<>();

  /** Likewise, in the order in which they are written. */
  private final List<Column> written = new ArrayList<>();

  private FrameOutput out = new FrameOutput(0, Dialect.COLUMNS);
  private Pool pool = new Pool(0);
  private Map<String, Long> frameTemplateUses = Map.of();
  private String look = "";
  private int depth;

  private ColumnReport(Search search, boolean plainText) {
    textEncoder = new TextCoder(search.text(), plainText);
    textCoding = plainText ? "uncompressed" : "LZ77";
  }

  /** Encodes a block into a sink, and reports on it. */
  public static ColumnReport of(
      Source block, Dialect dialect, Search search, boolean plainText, Sink payload)
      throws IOException {
    ColumnReport report = new ColumnReport(search, plainText);
    new RecordsEncoder(dialect, search, report, plainText).encode(block, payload);
    return report;
  }

  /** Returns the templates and then the columns, or nothing if no records were found. */
  public List<Column> columns() {
    return List.copyOf(totals.values());
  }

  /** Returns the text of each template, with the number of records that use it. */
  public Map<String, Long> templates() {
    return Collections.unmodifiableMap(templateUses);
  }

  /** Returns the syntax that was recognised, such as "JSON". */
  public String look() {
    return String.join(", then ", looks);
  }

  @Override
  void startFrame(
      byte[] bytes, Rows look, Table table, IntFunction<String> names, FrameOutput out, Pool pool) {
    this.out = out;
    this.pool = pool;
    this.look = look.toString();
    depth = 0;
    columns.clear();
    written.clear();
    Column templates = new Column("(templates)");
    templates.found = "the text between the values";
    templates.coding = "each once, and a number for each record";
    templates.values = table.templates().count();
    columns.add(templates);
    begin(templates);
    for (Longs texts : table.columns()) {
      // A column that was merged into a matrix has neither values nor a name.
      Column column =
          new Column(
              texts.count() == 0
                  ? ""
                  : names.apply(columns.size() - 1) + like(table.role(columns.size() - 1)));
      column.values = texts.count();
      column.example =
          texts.count() == 0 ? "" : ColumnNames.shortened(bytes, texts.get(texts.count() / 2));
      for (int i = 0; i < texts.count(); i++) {
        column.before += Span.length(texts.get(i));
      }
      columns.add(column);
    }
    List<String> named = columns.stream().skip(1).map(column -> column.name).toList();
    frameTemplateUses = TemplateTexts.count(bytes, table, named);
  }

  private static String like(Role role) {
    return role.period() > 1 ? " and the " + (role.period() - 1) + " after it" : "";
  }

  private void begin(Column column) {
    column.firstList = out.nextNumber();
    column.position = out.position();
    column.poolPosition = pool.size();
    written.add(column);
  }

  /**
   * All columns share one pool. Each is charged in proportion to the size of its part when that is
   * coded alone.
   */
  @Override
  void finishFrame(int length, int codedPoolSize) throws IOException {
    begin(new Column(""));
    long[] alone = new long[written.size()];
    for (int i = 1; i < alone.length; i++) {
      int from = written.get(i - 1).poolPosition;
      Sink coded = Sink.growing();
      textEncoder.encode(pool.between(from, written.get(i).poolPosition), coded);
      alone[i] = alone[i - 1] + coded.size();
    }
    long sum = Math.max(1, alone[alone.length - 1]);
    for (int i = 1; i < alone.length; i++) {
      long share = codedPoolSize * alone[i] / sum - codedPoolSize * alone[i - 1] / sum;
      written.get(i - 1).after = written.get(i).position - written.get(i - 1).position + share;
    }
    columns.get(0).before = length - columns.stream().mapToLong(column -> column.before).sum();
    looks.add(look);
    frameTemplateUses.forEach((text, uses) -> templateUses.merge(text, uses, Long::sum));
    addToTotals();
  }

  private void addToTotals() {
    Map<String, Integer> namesakes = new LinkedHashMap<>();
    for (Column column : columns) {
      if (column.values == 0) {
        continue;
      }
      String key = column.name + namesakes.merge(column.name, 1, Integer::sum);
      Column total = totals.putIfAbsent(key, column);
      if (total != null) {
        total.values += column.values;
        total.before += column.before;
        total.after += column.after;
      } else if (column.exceptions > 0) {
        column.found +=
            column.exceptions == 1 ? ", 1 exception" : ", " + column.exceptions + " exceptions";
      }
    }
  }

  @Override
  void enter() {
    depth++;
  }

  @Override
  void leave() {
    depth--;
  }

  @Override
  void column(int column) {
    if (depth == 0) {
      begin(columns.get(column + 1));
      current().coding = "";
    }
  }

  @Override
  void text(Tag tag) {
    switch (tag) {
      case SAME_TEXT -> describe("one value", "once");
      case JOIN -> describe("text with numbers", "shapes, and a column for each number");
      default -> describe("text", textCoding);
    }
  }

  @Override
  void form(NumberForm form) {
    describe(form.description(), "");
  }

  @Override
  void step(String step) {
    describe(current().found, step);
  }

  @Override
  void exceptions(int count) {
    current().exceptions += depth == 0 ? count : 0;
  }

  @Override
  void dictionary(int entries) {
    describe(entries + " distinct values", "dictionary");
  }

  @Override
  void splice(int listNumber) {
    describe("text around " + nameOf(listNumber), "the rest alone");
  }

  @Override
  void numbers(ListPlan plan) {
    describe(
        current().found,
        switch (plan.tag()) {
          case TOKENS -> "prefix code";
          case MODELLED -> "modelled";
          case DIFFERENCE -> "difference from " + prediction(plan);
          case MATCH -> "runs equal to " + prediction(plan);
          case MEASURED -> "from the length of its value";
          case FIRST_SIGHT -> "one symbol for new values";
          case RECENT -> "distance to the last use";
          case LOOKUP -> "dictionary";
          default -> "repeated stretches";
        });
  }

  private String prediction(ListPlan plan) {
    if (plan.aid() instanceof Scaled scaled) {
      return (scaled.factor() == 1 ? "" : "a multiple of ") + nameOf(scaled.operand());
    } else if (plan.aid() instanceof Keyed keyed) {
      boolean one = keyed.first().number() == keyed.second().number();
      return "the last with the same "
          + nameOf(keyed.first())
          + (one ? "" : " and " + nameOf(keyed.second()));
    }
    return "the commonest";
  }

  private String nameOf(Operand operand) {
    String above =
        operand.lag() == 0 ? "" : operand.lag() == 1 ? " above" : " " + operand.lag() + " above";
    return (operand.number() >= current().firstList ? "value" : nameOf(operand.number())) + above;
  }

  private String nameOf(int listNumber) {
    int i = written.size() - 1;
    while (written.get(i).firstList > listNumber) {
      i--;
    }
    return i == 0 ? "template" : written.get(i).name;
  }

  private void describe(String found, String coding) {
    if (depth == 0) {
      Column column = current();
      column.found = found;
      column.coding += (column.coding.isEmpty() || coding.isEmpty() ? "" : ", ") + coding;
    }
  }

  private Column current() {
    return written.get(written.size() - 1);
  }
}
