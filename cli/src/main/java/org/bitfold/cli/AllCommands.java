package org.bitfold.cli;

import picocli.CommandLine;

/**
 * The whole tree of commands, for help, and for the man pages and completion that the build makes.
 */
@CommandLine.Command(
    name = "bitfold",
    subcommands = {
      CompressCommand.class,
      DecompressCommand.class,
      TestCommand.class,
      ListCommand.class,
      RecoverCommand.class,
      CodecsCommand.class,
      AnalyzeCommand.class,
      ExplainCommand.class,
      CompareCommand.class
    })
final class AllCommands extends GzipStyleCommand {}
