package org.xmlgraft.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the command. The exit status is as for {@code diff}: 0 fine, 1 differences, 2 trouble. */
@Command(
    name = "xmlgraft",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Reads, converts and compares XML through DOM, JDOM, XOM, dom4j and Axiom.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  xmlgraft convert --via jdom2,xom,dom4j,dom order.xml",
      "  xmlgraft compare --ignore-indentation old.xml new.xml",
      "  xmlgraft query '//item/@id' order.xml",
      "  xmlgraft check data/",
      "  xmlgraft convert --help",
      "",
      "Exit status: 0 fine, 1 differences, 2 trouble."
    })
public final class Main {
  static final int FINE = 0;
  static final int DIFFERENCES = 1;
  static final int TROUBLE = 2;

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(
        run(
            new Terminal(
                System.in,
                out,
                err,
                StandardStreams::errIsTerminal,
                StandardStreams::outShowsColor),
            args));
  }

  static int run(Terminal streams, String... args) {
    Terminal terminal =
        new Terminal(
            streams.in(),
            new PipedOutput(streams.out()),
            streams.err(),
            streams.showsProgress(),
            streams.showsColor());
    CommandLine command =
        new CommandLine(new Main())
            .addSubcommand(new ConvertCommand(terminal))
            .addSubcommand(new CompareCommand(terminal))
            .addSubcommand(new QueryCommand(terminal))
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new SplitCommand(terminal))
            .addSubcommand("completion", completion())
            .addSubcommand(new CommandLine.HelpCommand());
    StringWriter help = new StringWriter();
    command
        .setOut(new PrintWriter(help))
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Charset.class, Main::charset)
        .registerConverter(Path.class, Main::path)
        .setParameterExceptionHandler((e, ignored) -> misuse(terminal, e))
        .setExecutionExceptionHandler((e, failed, parsed) -> crash(terminal, e));
    try {
      int status = command.execute(args);
      // Picocli would not notice that its output cannot be written.
      if (!help.toString().isEmpty()) {
        Report report = new Report(terminal);
        report.verbatim(help.toString().stripTrailing());
        report.finish();
      }
      return status;
    } catch (RuntimeException | Error e) {
      // Left to Java, this would be a stack trace and status 1, which means differences.
      return crash(terminal, e);
    }
  }

  private static CommandLine completion() {
    CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
    completion
        .getCommandSpec()
        .name("completion")
        .usageMessage()
        .description("Prints a completion script for bash and zsh.")
        .footer("  source <(xmlgraft completion)");
    return completion;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException("Java knows no encoding called " + name);
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(
          name + " is no file name here. Names beyond ASCII need a locale such as LC_ALL=C.UTF-8");
    }
  }

  private static int misuse(Terminal terminal, ParameterException e) {
    String name = e.getCommandLine().getCommandSpec().qualifiedName();
    String problem = Objects.toString(e.getMessage(), "").replaceAll("\\.$", "");
    terminal.message(name + ": " + problem + ". See " + name + " --help.");
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal.err().flush();
    return TROUBLE;
  }

  private static int crash(Terminal terminal, Throwable e) {
    if (e instanceof PipedOutput.ReaderGone) {
      return TROUBLE;
    }
    terminal.message("xmlgraft: " + Messages.of(e));
    return TROUBLE;
  }

  /** Takes the version from the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"xmlgraft " + Objects.toString(version, "(not packaged)")};
    }
  }
}
