package org.bitfold.internal.records.split;

import java.util.List;
import org.bitfold.internal.records.format.Longs;

/**
 * Records split into templates and columns, in the form that a join stores.
 *
 * @param literals by step: the text before its value. The literals of one template are spans of one
 *     record, so that neighbouring steps can be merged
 * @param stepColumns by step: its column, counted from 1, or 0 at a template's end
 * @param templates by record: the number of its template
 * @param roles by column, or empty if all hold text
 */
public record Table(
    Longs literals, Longs stepColumns, Longs templates, List<Longs> columns, List<Role> roles) {
  public boolean isBinary() {
    for (Role role : roles) {
      if (role.kind() != Role.Kind.TEXT) {
        return true;
      }
    }
    return false;
  }

  public Role role(int column) {
    return roles.isEmpty() ? Role.TEXT : roles.get(column);
  }
}
