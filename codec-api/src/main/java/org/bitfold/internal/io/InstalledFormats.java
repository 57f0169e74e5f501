package org.bitfold.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.FileFormat;
import org.bitfold.internal.spec.BuiltIns;
import org.bitfold.internal.spec.Providers;

/** Finds the file formats of a class loader. */
public final class InstalledFormats {
  private InstalledFormats() {}

  /**
   * Returns {@code .bfz}, the other built-in formats, and then the plugins'. For each provider that
   * is broken or clashes with an earlier one, it adds a line to {@code problems}.
   */
  public static List<FileFormat> load(ClassLoader loader, List<String> problems) {
    List<FileFormat> formats = new ArrayList<>(List.of(new ContainerFormat()));
    List<FileFormat> plugins = new ArrayList<>();
    for (FileFormat format : Providers.load(FileFormat.class, loader, problems)) {
      (BuiltIns.isOurs(format.getClass().getName()) ? formats : plugins).add(format);
    }
    for (FileFormat plugin : plugins) {
      try {
        PluginFormat checked = new PluginFormat(plugin);
        formats.forEach(earlier -> refuseAClash(checked, earlier));
        formats.add(checked);
      } catch (RuntimeException | LinkageError e) {
        String cause = e instanceof IllegalArgumentException ? e.getMessage() : e.toString();
        problems.add(Providers.origin(plugin) + ": " + plugin.getClass().getName() + ": " + cause);
      }
    }
    return List.copyOf(formats);
  }

  /** Returns whether some bytes start with a magic. */
  public static boolean startsWith(byte[] bytes, byte[] magic) {
    return Arrays.equals(bytes, 0, Math.min(bytes.length, magic.length), magic, 0, magic.length);
  }

  private static void refuseAClash(FileFormat format, FileFormat earlier) {
    if (format.name().equalsIgnoreCase(earlier.name())) {
      throw new IllegalArgumentException(
          "there is a format named '" + earlier.name() + "' already");
    } else if (startsWith(format.magic(), earlier.magic())
        || startsWith(earlier.magic(), format.magic())) {
      throw new IllegalArgumentException(
          "its magic cannot be told from that of the format " + earlier.name());
    }
  }
}
