package org.bitfold.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A file's owner, group and permissions, and the rule that a result lets in nobody whom its sources
 * keep out.
 *
 * @param mode the nine permission bits, as {@code chmod} numbers them
 */
record Access(UserPrincipal owner, GroupPrincipal group, int mode) {
  private static final int BITS_PER_CLASS = 3;
  private static final int OWNER = 0700;
  private static final int OTHERS = 0007;
  private static final int ALL_RIGHTS = 07;
  private static final int SEARCH_BY_ALL = 0111;
  private static final int READ_BY_GROUP_AND_OTHERS = 0044;

  static boolean appliesTo(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Returns the access of each file whose file system has any. */
  static List<Access> ofAll(List<Path> files) throws IOException {
    List<Access> all = new ArrayList<>();
    for (Path file : files) {
      if (appliesTo(file)) {
        all.add(of(file));
      }
    }
    return all;
  }

  static Access of(Path file) throws IOException {
    PosixFileAttributes attributes = Files.readAttributes(file, PosixFileAttributes.class);
    int mode = 0;
    for (PosixFilePermission permission : attributes.permissions()) {
      mode |= bit(permission);
    }
    return new Access(attributes.owner(), attributes.group(), mode);
  }

  /**
   * Gives this access to a new file, without the rights that any of its sources denies, and as far
   * as this user and this file system allow.
   */
  void applyTo(Path file, List<Access> sources) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    GroupPrincipal wanted = group;
    boolean ownerMayRead = true;
    for (Access source : sources) {
      wanted = source.favoursItsGroup() ? source.group : wanted;
      ownerMayRead &= source.owner.equals(owner) || source.isPublic();
    }
    try {
      view.setGroup(wanted);
    } catch (IOException notAMember) {
      // The file keeps the group that it has, and the mode below allows for that.
    }
    Access now = of(file);
    int allowed = mode & allowedUnder(now.group) & allowedByAll(sources, now.group);
    try {
      if (allowed != now.mode) {
        view.setPermissions(permissions(allowed));
      }
      if (ownerMayRead) {
        view.setOwner(owner);
      }
    } catch (IOException notAllowed) {
      // Only root may give a file away, and some file systems have one mode for all files.
    }
  }

  /** Takes from a new file or folder the rights that its source denies. */
  static void narrow(Path made, Path source) throws IOException {
    if (appliesTo(made)) {
      of(made).applyTo(made, ofAll(List.of(source)));
    }
  }

  /** Takes from an existing file the rights to read that any source denies, or fails. */
  static void keepReadersOut(Path file, List<Access> sources) throws IOException {
    Access now = of(file);
    int denied = now.mode & READ_BY_GROUP_AND_OTHERS & ~allowedByAll(sources, now.group);
    if (denied != 0) {
      Files.setPosixFilePermissions(file, permissions(now.mode & ~denied));
    }
  }

  /** Returns the most that this folder allows for its files: all to those who may enter it. */
  Access toWhatIsInside() {
    return new Access(owner, group, (mode & SEARCH_BY_ALL) * ALL_RIGHTS);
  }

  private static int allowedByAll(List<Access> sources, GroupPrincipal group) {
    int allowed = ~0;
    for (Access source : sources) {
      allowed &= source.allowedUnder(group);
    }
    return allowed;
  }

  /**
   * Returns the most that a result with this group may allow. Under another group, both its members
   * and the others may be either kind of user here, so they get only what both kinds have.
   */
  private int allowedUnder(GroupPrincipal resultGroup) {
    int common = mode & (mode >> BITS_PER_CLASS) & OTHERS;
    return OWNER | (resultGroup.equals(group) ? mode : (common << BITS_PER_CLASS) | common);
  }

  private boolean favoursItsGroup() {
    return ((mode >> BITS_PER_CLASS) & ~mode & OTHERS) != 0;
  }

  private boolean isPublic() {
    return (mode & READ_BY_GROUP_AND_OTHERS) == READ_BY_GROUP_AND_OTHERS;
  }

  private static Set<PosixFilePermission> permissions(int mode) {
    Set<PosixFilePermission> permissions = EnumSet.noneOf(PosixFilePermission.class);
    for (PosixFilePermission permission : PosixFilePermission.values()) {
      if ((mode & bit(permission)) != 0) {
        permissions.add(permission);
      }
    }
    return permissions;
  }

  private static int bit(PosixFilePermission permission) {
    return switch (permission) {
      case OWNER_READ -> 0400;
      case OWNER_WRITE -> 0200;
      case OWNER_EXECUTE -> 0100;
      case GROUP_READ -> 0040;
      case GROUP_WRITE -> 0020;
      case GROUP_EXECUTE -> 0010;
      case OTHERS_READ -> 0004;
      case OTHERS_WRITE -> 0002;
      case OTHERS_EXECUTE -> 0001;
    };
  }
}
