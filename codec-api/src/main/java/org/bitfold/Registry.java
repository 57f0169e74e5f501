package org.bitfold;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Option;
import org.bitfold.internal.io.InstalledFormats;
import org.bitfold.internal.spec.BuiltIns;
import org.bitfold.internal.spec.CodecCalls;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spec.Providers;
import org.bitfold.internal.spec.SpecException;
import org.bitfold.internal.spec.StoreCodec;
import org.bitfold.internal.spi.Selector;
import org.jspecify.annotations.Nullable;

/**
 * A set of codecs, by name, and of file formats. It always holds {@code store} and {@code .bfz}. It
 * is immutable, so threads may share it.
 */
public final class Registry {
  private final Map<String, Codec> codecs = new TreeMap<>();
  private final Map<String, String> conflicts = new HashMap<>();
  private final List<String> problems = new ArrayList<>();

  /**
   * Null where the formats are those of Bitfold's own class loader, which are loaded when needed.
   */
  private @Nullable List<FileFormat> formats;

  /** Set in the installed registry alone, which loads all codecs only if it must. */
  private final @Nullable BuiltIns builtIns;

  /** Set in a registry that only adds a dictionary's codec to another. */
  private final @Nullable Registry base;

  private static final class Installed {
    static final Registry REGISTRY = new Registry(builtIns(Registry.class.getClassLoader()));

    /** The boot class loader is null, and {@code ServiceLoader} then takes the system's. */
    private static BuiltIns builtIns(@Nullable ClassLoader loader) {
      return new BuiltIns(loader != null ? loader : ClassLoader.getSystemClassLoader());
    }
  }

  private static final class OwnFormats {
    static final List<FileFormat> ALL =
        InstalledFormats.load(Registry.class.getClassLoader(), new ArrayList<>());
  }

  private static final class AllInstalled {
    static final Registry REGISTRY = load(Registry.class.getClassLoader());
  }

  private Registry(@Nullable BuiltIns builtIns) {
    this(builtIns, null);
  }

  private Registry(@Nullable BuiltIns builtIns, @Nullable Registry base) {
    this.builtIns = builtIns;
    this.base = base;
    codecs.put(StoreCodec.NAME, new StoreCodec());
  }

  /** Returns the registry whose fields hold all of this one's codecs. */
  private Registry whole() {
    if (base != null) {
      return base.whole();
    }
    return builtIns == null ? this : AllInstalled.REGISTRY;
  }

  /** Returns a registry that finds one more codec without listing it, and loads none to do so. */
  Registry alsoFinding(Codec dictionary) {
    Registry registry = new Registry(null, this);
    registry.codecs.put(dictionary.name(), dictionary);
    return registry;
  }

  /** Returns the codecs visible to Bitfold's own class loader, whatever the calling thread's is. */
  public static Registry installed() {
    return Installed.REGISTRY;
  }

  /**
   * Finds the codecs and formats of a class loader and its parents. A broken one causes no
   * exception: it is left out, and {@link #problems} tells why. Keep the loader open while the
   * registry is in use.
   */
  public static Registry load(ClassLoader loader) {
    Registry registry = new Registry(null);
    for (Codec codec : Providers.load(Codec.class, loader, registry.problems)) {
      try {
        registry.add(codec);
      } catch (IOException e) {
        registry.problems.add(String.valueOf(e.getMessage()));
      } catch (IllegalArgumentException e) {
        registry.problems.add(
            Providers.origin(codec) + ": " + codec.getClass().getName() + ": " + e.getMessage());
      }
    }
    registry.formats = InstalledFormats.load(loader, registry.problems);
    return registry;
  }

  /**
   * Returns a registry of these codecs alone, with the installed formats.
   *
   * @throws IllegalArgumentException if a name is invalid, reserved or used twice, or if a codec
   *     fails to give its name, description or options
   */
  public static Registry of(Codec... codecs) {
    return new Registry(null).with(codecs);
  }

  /**
   * Returns a registry with these codecs added.
   *
   * @throws IllegalArgumentException if a name is invalid, reserved or used twice, or if a codec
   *     fails to give its name, description or options
   */
  public Registry with(Codec... more) {
    Registry registry = new Registry(null);
    registry.codecs.putAll(whole().codecs);
    registry.conflicts.putAll(whole().conflicts);
    registry.problems.addAll(whole().problems);
    registry.formats = formats();
    for (Codec codec : more) {
      try {
        registry.add(Objects.requireNonNull(codec));
      } catch (IOException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    }
    return registry;
  }

  /** Returns the codecs in order of name. */
  public List<Codec> codecs() {
    return whole().codecs.keySet().stream().map(this::get).toList();
  }

  /** Returns the file formats, with {@code .bfz} first. */
  public List<FileFormat> formats() {
    return base != null ? base.formats() : formats != null ? formats : OwnFormats.ALL;
  }

  /** Returns the format of a file that starts with these bytes, of which 8 are enough. */
  public Optional<FileFormat> formatOf(byte[] start) {
    for (FileFormat format : formats()) {
      if (InstalledFormats.startsWith(start, format.magic())) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /**
   * What a codec says of itself.
   *
   * @param name its name
   * @param origin {@code built-in}, or the jar or folder that it came from
   * @param description one line about it
   * @param options the options of its encoder
   */
  public record Entry(String name, String origin, String description, List<Option> options) {}

  /**
   * Describes the codecs, in order of name.
   *
   * @throws CodecFailureException if a codec fails to describe itself
   */
  public List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Codec codec : codecs()) {
      String name = CodecCalls.name(codec);
      String origin = Names.isBuiltIn(name) ? "built-in" : Providers.origin(codec);
      entries.add(
          new Entry(name, origin, CodecCalls.description(codec), CodecCalls.options(codec)));
    }
    return List.copyOf(entries);
  }

  /** Returns one line for each provider that could not be used, with its jar and the cause. */
  public List<String> problems() {
    return List.copyOf(whole().problems);
  }

  /** Returns the codec of this exact name, if there is one. */
  public Optional<Codec> find(String name) {
    Codec codec = codecs.get(name);
    if (codec == null && base != null) {
      return base.find(name);
    }
    if (codec != null || builtIns == null) {
      return Optional.ofNullable(codec);
    }
    Optional<Codec> ours = builtIns.find(name);
    return ours.isPresent() ? ours : whole().find(name);
  }

  /**
   * Returns the codec of this exact name.
   *
   * @throws IllegalArgumentException with the nearest match and the list, if there is none
   */
  public Codec get(String name) {
    Optional<Codec> codec = find(name);
    if (codec.isPresent()) {
      return codec.get();
    }
    if (name.equals(Selector.AUTO)) {
      throw new IllegalArgumentException(
          "auto stands for a choice of codecs: it takes no options, and cannot be chained, tried or explained");
    }
    if (Names.dictionaryId(name).isPresent()) {
      throw new SpecException(
          name + " stands for a dictionary, which is not named as a codec",
          Problem.Remedy.DICTIONARY);
    }
    String conflict = whole().conflicts.get(name);
    if (conflict != null) {
      throw new IllegalArgumentException(conflict);
    }
    String unknown = Names.unknown("codec", name, whole().codecs.keySet());
    Problem problem =
        Names.isBuiltIn(name) ? new Problem(unknown) : Providers.missing(unknown, name, problems());
    throw problem.remedy().isPresent()
        ? new SpecException(problem.description(), problem.remedy().get())
        : new IllegalArgumentException(problem.description());
  }

  private void add(Codec codec) throws IOException {
    String name = Names.check("codec", CodecCalls.name(codec));
    // A provider that cannot describe itself fails here, not later in someone's listing.
    CodecCalls.description(codec);
    CodecCalls.options(codec);
    Codec earlier = codecs.get(name);
    boolean ours = BuiltIns.isOurs(codec.getClass().getName());
    if (name.equals(Selector.AUTO) || (Names.isBuiltIn(name) && !ours)) {
      throw new IllegalArgumentException(
          "the name '"
              + name
              + "' is reserved for built-in codecs; use one with a dot, such as 'example."
              + name
              + "'");
    }
    if (earlier != null) {
      String conflict =
          "two providers are named '"
              + name
              + "': "
              + identify(earlier)
              + " and "
              + identify(codec);
      // A parent loader's providers come first, so a plugin never displaces a built-in codec.
      if (!Names.isBuiltIn(name)) {
        codecs.remove(name);
        conflicts.put(name, conflict);
      }
      throw new IllegalArgumentException(conflict);
    }
    if (conflicts.containsKey(name)) {
      throw new IllegalArgumentException(conflicts.get(name) + " and " + identify(codec));
    }
    codecs.put(name, codec);
  }

  private static String identify(Codec codec) {
    return codec.getClass().getName() + " (" + Providers.origin(codec) + ")";
  }
}
