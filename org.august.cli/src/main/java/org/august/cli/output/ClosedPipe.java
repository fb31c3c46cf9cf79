package org.august.cli.output;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.SyncFailedException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.FileSystemException;
import java.util.regex.Pattern;

/**
 * Recognises that the reader of a pipe, such as head, has all that it wants. Java has no exception for that, and the
 * system words its message in the user's language.
 */
public final class ClosedPipe {
    private static final Pattern MENTION = Pattern.compile("(?i)\\bpipe\\b");

    private ClosedPipe() {}

    /** Whether a write failed because its pipe was closed. */
    public static boolean caused(IOException failure) {
        String message = failure.getMessage();
        return message != null
                && !(failure instanceof FileSystemException)
                && (MENTION.matcher(message).find() || isThisSystemsMessage(message));
    }

    /** The same for standard output, which on Windows can be asked: a file can be flushed, and a closed pipe cannot. */
    public static boolean endedStandardOutput(IOException failure) {
        return caused(failure) || (System.getProperty("os.name").startsWith("Windows") && !canFlushStandardOutput());
    }

    /** Writes to a closed pipe of our own, to learn what the system says to that. */
    private static boolean isThisSystemsMessage(String message) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closed) {
            return message.equals(closed.getMessage());
        }
    }

    private static boolean canFlushStandardOutput() {
        try {
            FileDescriptor.out.sync();
            return true;
        } catch (SyncFailedException e) {
            return false;
        }
    }
}
