package org.bitfold.cli.pattern;

/** The three kinds of pattern. */
public enum Syntax {
  BASIC,
  EXTENDED,
  FIXED
}
