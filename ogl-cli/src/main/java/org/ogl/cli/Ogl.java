package org.ogl.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.ogl.OglException;
import org.ogl.internal.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit status: 0 done, 1 a check failed, 2 bad input or usage. */
@Command(
        name = "ogl",
        description = "Online graph learning from matrix-valued time series.",
        mixinStandardHelpOptions = true,
        versionProvider = Ogl.VersionText.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true)
public final class Ogl {
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;

    /** In the order of the help page. */
    static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            FitCommand.class,
            ForecastCommand.class,
            RespondCommand.class,
            SpilloverCommand.class,
            StreamCommand.class,
            SimulateCommand.class,
            CompareCommand.class,
            RunCommand.class,
            PaperCommand.class,
            EstimatorsCommand.class,
            CheckCommand.class,
            CompletionCommand.class);

    private final Terminal terminal;
    private final Host host;

    private Ogl(Terminal terminal, Host host) {
        this.terminal = terminal;
        this.host = host;
    }

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
        new Preload().start();
        int status = run(standardTerminal(), args);
        ClassArchive.renew();
        System.exit(status);
    }

    /** Sets up a process that is the command's own. */
    static Terminal standardTerminal() {
        System.setProperty("java.awt.headless", "true");
        // Else picocli would open every jar in search of Groovy, and load types that no flag has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Terminal terminal = Terminal.standard();
        // Libraries and plug-ins that print must not spoil the results on stdout.
        System.setOut(System.err);
        return terminal;
    }

    /** The commands and their flags, as far as these arguments need them. */
    static CommandLine parser(Terminal terminal, Host host, String... args) {
        return withCommands(new CommandLine(new Ogl(terminal, host)), args)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    static int run(Terminal terminal, String... args) {
        CommandLine line = parser(terminal, new Host() {}, args)
                .setParameterExceptionHandler((e, ignored) -> misuse(terminal, e))
                .setExecutionExceptionHandler((e, command, parsed) -> refuse(terminal, e));
        HelpPage.install(line);
        try {
            int status = line.execute(args);
            terminal.out().flush();
            Optional<String> loss =
                    status == BAD_INPUT ? Optional.empty() : terminal.loss().get();
            loss.ifPresent(reason -> terminal.err().println("ogl: cannot write to the standard output: " + reason));
            return loss.isPresent() ? BAD_INPUT : status;
        } catch (OutOfMemoryError e) {
            terminal.err()
                    .println("ogl: out of memory; raise the heap, as in JAVA_OPTS=-Xmx8g, or use part of the data");
            return BAD_INPUT;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Reading a command's flags takes a while, so one that is named comes without the others. */
    private static CommandLine withCommands(CommandLine line, String... args) {
        List<Class<? extends Subcommand>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type != CompletionCommand.class
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
            line.addSubcommand(command);
        }
        return line;
    }

    private static int misuse(Terminal terminal, ParameterException e) {
        terminal.err().println("ogl: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int refuse(Terminal terminal, Exception e) throws Exception {
        terminal.err().println("ogl: " + refusal(e).orElseThrow(() -> e).getMessage());
        return BAD_INPUT;
    }

    /** What to tell the user of a failure; empty if it is a fault of OGL's own. */
    static Optional<OglException> refusal(Throwable e) {
        if (e instanceof OglException || e instanceof InvalidPathException) {
            return Optional.of(new OglException(String.valueOf(e.getMessage()), e));
        } else if (e instanceof IOException || e instanceof UncheckedIOException) {
            return Optional.of(new OglException("cannot read or write a file: " + e.getMessage(), e));
        }
        return Optional.empty();
    }

    Terminal terminal() {
        return terminal;
    }

    Host host() {
        return host;
    }

    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ogl " + Version.current()};
        }
    }
}
