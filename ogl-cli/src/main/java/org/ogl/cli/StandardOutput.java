package org.ogl.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;

/** The process's standard output. It notes a closed pipe, which a {@code PrintWriter} cannot tell from a full disk. */
final class StandardOutput extends FilterOutputStream {
    private boolean readerLeft;

    StandardOutput() {
        super(new FileOutputStream(FileDescriptor.out));
    }

    boolean readerLeft() {
        return readerLeft;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            readerLeft = "Broken pipe".equals(e.getMessage());
            throw e;
        }
    }
}
