package org.backshift.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.backshift.cli.csv.CsvOptions;
import org.backshift.operation.Operation;
import org.backshift.operation.Port;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ForecastImage;
import org.backshift.table.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The grammar of the command line, derived from the operations' ports and settings. */
final class Commands {
  private static final String OUT = "--out";
  private static final String IMAGE = "--image";
  private static final int HELP_WIDTH = 100;

  private Commands() {}

  static CommandLine program(List<Operation> operations) {
    String version = Commands.class.getPackage().getImplementationVersion();
    CommandSpec program = CommandSpec.create().name("backshift");
    program.version("Backshift " + Objects.requireNonNullElse(version, "(not packaged)"));
    program.addOption(help());
    program.addOption(
        OptionSpec.builder("--version").versionHelp(true).description("Show the version.").build());
    program
        .usageMessage()
        .customSynopsis("backshift COMMAND INPUT [flags]")
        .description("Forecasts the time series in a CSV file.")
        .footer("%nFor a command's flags: backshift COMMAND --help");
    for (Operation operation : operations) {
      program.addSubcommand(operation.command(), command(operation));
    }
    // A column's name may start with "@" or contain "${".
    return new CommandLine(program)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  /** The run that a parsed command asks for, with its settings validated. */
  static Run run(ParseResult command) {
    Operation operation = (Operation) command.commandSpec().userObject();
    Map<String, Object> typed = typed(command, operation.settings());
    // A wrong flag is refused before a long file is read.
    Settings.read(operation, typed);
    CsvOptions format = CsvOptions.of(typed(command, CsvOptions.FLAGS));
    List<InputFile> inputs = new ArrayList<>();
    if (command.hasMatchedPositional(0)) {
      for (String text : command.matchedPositional(0).stringValues()) {
        inputs.add(new InputFile(path(text, "INPUT"), portsOfInput(operation)));
      }
    }
    for (Port further : furtherInputs(operation)) {
      pathOption(command, flag(further))
          .ifPresent(file -> inputs.add(new InputFile(file, List.of(further))));
    }
    Optional<Path> folder = pathOption(command, OUT);
    boolean withImage =
        command.matchedOptionValue(IMAGE, false) || typed.containsKey(ForecastImage.SERIES.key());
    if (withImage && folder.isEmpty()) {
      throw new InputException("The image needs a folder to be written to. Add " + OUT + " DIR.");
    }
    return new Run(operation, typed, format, inputs, folder, withImage);
  }

  private static Map<String, Object> typed(ParseResult command, List<Setting<?>> settings) {
    Map<String, Object> typed = new HashMap<>();
    for (Setting<?> setting : settings) {
      if (command.hasMatchedOption(setting.flag())) {
        Object value = command.matchedOption(setting.flag()).getValue();
        typed.put(setting.key(), value.toString());
      }
    }
    return typed;
  }

  private static CommandSpec command(Operation operation) {
    CommandSpec command = CommandSpec.wrapWithoutInspection(operation);
    command
        .usageMessage()
        .description(literal(operation.purpose()))
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .parameterListHeading("%n");
    List<Port> inputs = operation.inputs();
    if (!inputs.isEmpty()) {
      command.addPositional(input(portsOfInput(operation)));
    }
    for (Port further : furtherInputs(operation)) {
      String help =
          further.help().isEmpty()
              ? "A CSV file for the '" + further.name() + "' input."
              : further.help();
      command.addOption(valued(flag(further), "FILE", help).required(!further.optional()).build());
    }
    operation.settings().forEach(setting -> command.addOption(flag(setting)));
    if (inputs.stream().anyMatch(port -> port.kind() == Port.Kind.TABLE)) {
      CsvOptions.FLAGS.forEach(setting -> command.addOption(flag(setting)));
    }
    if (ForecastImage.isOfferedBy(operation)) {
      String help =
          "With " + OUT + ", also write the chart of one series as " + Run.IMAGE_FILE + ".";
      command.addOption(OptionSpec.builder(IMAGE).type(boolean.class).description(help).build());
    }
    String files =
        operation.outputs().stream().map(PortFiles::fileName).collect(Collectors.joining(", "));
    String outHelp = "Write " + files + " and " + Run.VIEW_FILE + " to this folder.";
    return command.addOption(valued(OUT, "DIR", outHelp).build()).addOption(help());
  }

  private static List<Port> furtherInputs(Operation operation) {
    return operation.inputs().stream().skip(1).toList();
  }

  /** INPUT can be the table instead of an optional model, if --value says what to read from it. */
  private static List<Port> portsOfInput(Operation operation) {
    List<Port> inputs = operation.inputs();
    boolean takesEither =
        inputs.size() > 1
            && inputs.get(0).optional()
            && operation.settings().stream().anyMatch(setting -> setting.key().equals("value"));
    return inputs.subList(0, takesEither ? 2 : 1);
  }

  private static PositionalParamSpec input(List<Port> ports) {
    Port port = ports.get(0);
    String help = ports.stream().map(Commands::describe).collect(Collectors.joining(", or a "));
    return PositionalParamSpec.builder()
        .index(port.repeatable() ? "0..*" : "0")
        .arity((port.optional() ? "0.." : "1..") + (port.repeatable() ? "*" : "1"))
        .required(!port.optional())
        .paramLabel("INPUT")
        .type(port.repeatable() ? String[].class : String.class)
        .description("A " + help + (port.repeatable() ? ". Give one or more." : "."))
        .build();
  }

  private static String describe(Port port) {
    return port.kind() == Port.Kind.TABLE
        ? "CSV file"
        : PortFiles.fileName(port) + " that another command wrote with --out";
  }

  private static String flag(Port port) {
    return "--" + port.name();
  }

  private static OptionSpec flag(Setting<?> setting) {
    if (setting.syntax().isEmpty()) {
      return OptionSpec.builder(setting.flag())
          .type(boolean.class)
          .description(setting.help())
          .build();
    }
    String byDefault = setting.defaultText();
    String help = setting.help() + (byDefault.isEmpty() ? "" : " Default: " + byDefault + ".");
    return valued(setting.flag(), setting.syntax(), help).build();
  }

  private static OptionSpec.Builder valued(String flag, String syntax, String help) {
    return OptionSpec.builder(flag).type(String.class).paramLabel(syntax).description(help);
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  /** Picocli takes a command's description for a format string, but not a flag's. */
  private static String literal(String help) {
    return help.replace("%", "%%");
  }

  private static Optional<Path> pathOption(ParseResult command, String flag) {
    return command.hasMatchedOption(flag)
        ? Optional.of(path(command.matchedOption(flag).getValue(), flag))
        : Optional.empty();
  }

  private static Path path(String text, String role) {
    // A script's unset variable would otherwise mean the current folder.
    if (text.isEmpty()) {
      throw new InputException(role + " is empty. Give a path.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          role + " has characters that this system does not allow in a path. Use another name.", e);
    }
  }
}
