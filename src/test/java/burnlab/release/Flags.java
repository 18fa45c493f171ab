package burnlab.release;

import burnlab.cli.Main;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands and their flags, one a line. */
final class Flags {
  /** Marks an argument without which a command is refused. */
  static final String REQUIRED = " is required";

  private Flags() {}

  static SortedSet<String> current() {
    SortedSet<String> lines = new TreeSet<>();
    addFlags(new CommandLine(Main.class).getCommandSpec(), lines);
    return lines;
  }

  private static void addFlags(CommandSpec command, SortedSet<String> lines) {
    String name = command.qualifiedName();
    lines.add(name);
    for (OptionSpec flag : command.options()) {
      for (String spelling : flag.names()) {
        addArgument(name + " " + spelling, flag, lines);
      }
    }
    command
        .positionalParameters()
        .forEach(it -> addArgument(name + " argument " + it.index().min(), it, lines));
    command.subcommands().values().forEach(it -> addFlags(it.getCommandSpec(), lines));
  }

  private static void addArgument(String name, ArgSpec argument, SortedSet<String> lines) {
    lines.add(name + (argument.arity().max() == 0 ? "" : " VALUE"));
    if (argument.isMultiValue()) {
      lines.add(name + " can be repeated");
    }
    if (argument.required()) {
      lines.add(name + REQUIRED);
    }
  }
}
