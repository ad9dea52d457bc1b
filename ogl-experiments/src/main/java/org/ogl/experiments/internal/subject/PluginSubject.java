package org.ogl.experiments.internal.subject;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.ogl.Layout;
import org.ogl.Model;
import org.ogl.Option;
import org.ogl.Setup;
import org.ogl.experiments.internal.codec.Bytes;
import org.ogl.experiments.internal.codec.ModelCodec;
import org.ogl.experiments.internal.subject.PluginHost.Request;

/** A plug-in in a {@link PluginHost}, which never holds a sample before the forecast of it has come back. */
final class PluginSubject implements Subject {
    private static final long SPARE_BYTES = 1 << 20;
    private static final long LONGEST_LINE = 1 << 30;

    private final List<String> classPath;
    private final Child child;
    private final double timeout;
    private Layout layout = Layout.of(1, 1);

    PluginSubject(List<String> classPath, List<String> classNames, double timeout) {
        this.classPath = classPath;
        this.timeout = timeout;
        child = new Child(PluginHost.command(classPath, classNames), Path.of("").toAbsolutePath());
    }

    @FunctionalInterface
    private interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    private <T> T ask(Request request, Bytes.Writer arguments, long limit, Reader<T> reader) {
        byte[] message = Bytes.of(out -> {
            Bytes.writeText(out, request.name());
            arguments.write(out);
        });
        boolean starting = request == Request.START || request == Request.DESCRIBE;
        byte[] line =
                child.ask(Base64.getEncoder().encode(message), limit, timeout + (starting ? Child.START_SECONDS : 0));
        try {
            DataInputStream in = Bytes.reader(Base64.getMimeDecoder().decode(line));
            if (!in.readBoolean()) {
                throw new Fault(Bytes.readText(in));
            }
            T answer = reader.read(in);
            if (in.available() > 0) {
                throw new IOException("the reply is too long");
            }
            return answer;
        } catch (IOException | IllegalArgumentException e) {
            throw new Fault("wrote straight to its standard output; print through System.out or System.err");
        }
    }

    private void tell(Request request, Bytes.Writer arguments) {
        ask(request, arguments, SPARE_BYTES, in -> true);
    }

    /** The estimators of the classes that this host was started for. */
    List<Listing> describe() {
        return ask(Request.DESCRIBE, out -> {}, SPARE_BYTES, in -> {
            List<Listing> listings = new ArrayList<>();
            for (int left = Bytes.readCount(in); left > 0; left--) {
                List<String> provider = Bytes.readTexts(in);
                List<Option> options = new ArrayList<>();
                for (int more = Bytes.readCount(in); more > 0; more--) {
                    List<String> option = Bytes.readTexts(in);
                    options.add(new Option(option.get(0), option.get(1), option.get(2)));
                }
                Origin origin = new Origin.Plugin(classPath, provider.get(0));
                listings.add(new Listing(provider.get(1), provider.get(2), options, origin));
            }
            return listings;
        });
    }

    @Override
    public void start(Setup setup) {
        layout = setup.layout();
        tell(Request.START, out -> {
            Bytes.writeText(out, setup.spec().toString());
            Bytes.writeTexts(out, layout.nodes());
            Bytes.writeTexts(out, layout.features());
            out.writeInt(setup.period());
            out.writeLong(setup.seed());
        });
    }

    @Override
    public Reply step(double[] sample, int forecasts) {
        return ask(
                Request.STEP,
                out -> {
                    Bytes.writeNumbers(out, sample);
                    out.writeInt(forecasts);
                },
                SPARE_BYTES + 16L * forecasts * sample.length,
                in -> new Reply(List.of(Bytes.readRows(in)), in.readLong()));
    }

    @Override
    public Optional<Model> model(boolean withCoefficients) {
        return ask(Request.MODEL, out -> out.writeBoolean(withCoefficients), LONGEST_LINE, in -> {
            Optional<byte[]> model = readOptional(in);
            return model.isEmpty() ? Optional.empty() : Optional.of(ModelCodec.decode(model.get(), layout));
        });
    }

    private static Optional<byte[]> readOptional(DataInputStream in) throws IOException {
        boolean present = in.readBoolean();
        return Optional.of(Bytes.readBlock(in)).filter(block -> present);
    }

    @Override
    public List<String> warnings() {
        return ask(Request.WARNINGS, out -> {}, SPARE_BYTES, Bytes::readTexts);
    }

    @Override
    public Optional<byte[]> save() {
        return ask(Request.SAVE, out -> {}, LONGEST_LINE, PluginSubject::readOptional);
    }

    @Override
    public void restore(byte[] state) {
        tell(Request.RESTORE, out -> Bytes.writeBlock(out, state));
    }

    @Override
    public void spoilArrays() {
        tell(Request.SPOIL, out -> {});
    }

    @Override
    public void close() {
        child.close();
    }
}
