package org.ogl.experiments.internal.subject;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.ogl.EstimatorProvider;
import org.ogl.EstimatorSpec;
import org.ogl.Layout;
import org.ogl.Option;
import org.ogl.Setup;
import org.ogl.experiments.internal.codec.Bytes;
import org.ogl.experiments.internal.codec.ModelCodec;

/**
 * The child JVM in which a plug-in runs; its arguments are the providers' class names. Each request and each reply is
 * a binary message on one line, in Base64. A reply starts with whether it holds an answer or a fault.
 */
public final class PluginHost {
    /** What the parent may ask; {@link PluginSubject} writes the arguments. */
    enum Request {
        DESCRIBE,
        START,
        STEP,
        MODEL,
        WARNINGS,
        SAVE,
        RESTORE,
        SPOIL
    }

    private final List<String> classNames;
    private @Nullable Subject subject;

    private PluginHost(List<String> classNames) {
        this.classNames = classNames;
    }

    public static void main(String[] classNames) throws IOException {
        Lines requests = new Lines(System.in);
        PrintStream replies =
                new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.US_ASCII);
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        Runnable halt = () -> Runtime.getRuntime().halt(0);
        ProcessHandle.current().parent().ifPresent(parent -> haltAfter(parent, halt));
        PluginHost host = new PluginHost(List.of(classNames));
        for (byte[] line = requests.next(Long.MAX_VALUE); line != null; line = requests.next(Long.MAX_VALUE)) {
            replies.println(Base64.getEncoder()
                    .encodeToString(host.answer(Base64.getDecoder().decode(line))));
            replies.flush();
        }
        // Threads that the plug-in left running must not keep this JVM alive.
        halt.run();
    }

    /** A plug-in that hangs reads no more requests, so it would not notice that its parent was killed. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private static void haltAfter(ProcessHandle parent, Runnable halt) {
        parent.onExit().thenRun(halt);
    }

    private byte[] answer(byte[] request) {
        try {
            return Bytes.of(out -> {
                out.writeBoolean(true);
                serve(Bytes.reader(request), out);
            });
        } catch (RuntimeException | Error e) {
            Throwable thrown = e instanceof ServiceConfigurationError && e.getCause() != null ? e.getCause() : e;
            return Bytes.of(out -> {
                out.writeBoolean(false);
                Bytes.writeText(out, Fault.of(thrown).clause());
            });
        }
    }

    private void serve(DataInputStream in, DataOutputStream out) throws IOException {
        switch (Request.valueOf(Bytes.readText(in))) {
            case DESCRIBE -> describe(out);
            case START -> start(in);
            case STEP -> {
                Reply reply = subject().step(Bytes.readNumbers(in), in.readInt());
                Bytes.writeRows(out, reply.forecasts().toArray(double[][]::new));
                out.writeLong(reply.nanos());
            }
            case MODEL -> writeOptional(out, subject().model(in.readBoolean()).map(ModelCodec::encode));
            case WARNINGS -> Bytes.writeTexts(out, subject().warnings());
            case SAVE -> writeOptional(out, subject().save());
            case RESTORE -> subject().restore(Bytes.readBlock(in));
            case SPOIL -> subject().spoilArrays();
        }
    }

    private static void writeOptional(DataOutputStream out, Optional<byte[]> block) throws IOException {
        out.writeBoolean(block.isPresent());
        Bytes.writeBlock(out, block.orElse(new byte[0]));
    }

    private Subject subject() {
        return Objects.requireNonNull(subject);
    }

    private List<EstimatorProvider> providers() {
        return ServiceLoader.load(EstimatorProvider.class).stream()
                .filter(provider -> classNames.contains(provider.type().getName()))
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    private void describe(DataOutputStream out) throws IOException {
        List<EstimatorProvider> providers = providers();
        out.writeInt(providers.size());
        for (EstimatorProvider provider : providers) {
            Bytes.writeTexts(out, List.of(provider.getClass().getName(), provider.name(), provider.description()));
            out.writeInt(provider.options().size());
            for (Option option : provider.options()) {
                Bytes.writeTexts(out, List.of(option.name(), option.defaultValue(), option.description()));
            }
        }
    }

    private void start(DataInputStream in) throws IOException {
        EstimatorSpec spec = EstimatorSpec.parse(Bytes.readText(in));
        Layout layout = Layout.of(Bytes.readTexts(in), Bytes.readTexts(in));
        if (subject == null) {
            subject = new LocalSubject(providers().get(0));
        }
        subject.start(Setup.of(spec, layout, in.readInt()).withSeed(in.readLong()));
    }

    /** The command that starts a host for these classes. */
    static List<String> command(List<String> pluginPath, List<String> classNames) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Math.max(64, Runtime.getRuntime().maxMemory() >> 20) + "m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                // The JVM's own messages would otherwise land among the replies.
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Duser.timezone=UTC",
                "-cp",
                ClassPath.forPlugin(pluginPath),
                PluginHost.class.getName()));
        words.addAll(classNames);
        return words;
    }
}
