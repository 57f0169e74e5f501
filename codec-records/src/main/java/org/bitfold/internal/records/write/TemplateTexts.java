package org.bitfold.internal.records.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.split.Table;

/** Spells out the templates of a table for an explanation, as in <code>id={id} ok</code>. */
final class TemplateTexts {
  /** A longer literal is cut, since an explanation shows only the start of a template. */
  private static final int MAX_BYTES = 1024;

  private TemplateTexts() {}

  /** Returns each template with the number of its records. Takes the names of the columns. */
  static Map<String, Long> count(byte[] bytes, Table table, List<String> names) {
    long[] uses = new long[table.literals().count()];
    for (int record = 0; record < table.templates().count(); record++) {
      uses[(int) table.templates().get(record)]++;
    }
    String[] values = new String[names.size()];
    for (int column = 0; column < values.length; column++) {
      Longs texts = table.columns().get(column);
      // The encoder makes a column that never varies part of the template.
      values[column] =
          texts.count() > 0 && ConstantFolder.isConstant(bytes, texts)
              ? text(bytes, texts.get(0))
              : "{" + names.get(column) + "}";
    }
    Map<String, Long> counts = new LinkedHashMap<>();
    StringBuilder text = new StringBuilder();
    for (int step = 0, template = 0; step < table.literals().count(); step++) {
      int column = (int) table.stepColumns().get(step);
      text.append(text(bytes, table.literals().get(step)));
      if (column > 0) {
        text.append(values[column - 1]);
      } else {
        counts.merge(text.toString(), uses[template++], Long::sum);
        text.setLength(0);
      }
    }
    return counts;
  }

  private static String text(byte[] bytes, long span) {
    return new String(bytes, Span.start(span), Math.min(MAX_BYTES, Span.length(span)), UTF_8)
        .replace("\n", "\\n")
        .replace("\r", "\\r")
        .replace("\t", "\\t");
  }
}
