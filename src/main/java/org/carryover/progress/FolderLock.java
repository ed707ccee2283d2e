package org.carryover.progress;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.carryover.structure.InvalidInput;

/** Keeps a second server off a data folder. The operating system lets go of it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
    private final FileChannel file;

    /**
     * Takes the lock.
     *
     * @throws InvalidInput if another process holds it */
    public FolderLock(Path folder) {
        try {
            file = FileChannel.open(
                    Files.createDirectories(folder).resolve("carryover.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (file.tryLock() == null) {
                file.close();
                throw new InvalidInput("progress.in-use", folder.toAbsolutePath());
            }
        } catch (IOException unwritable) {
            throw new InvalidInput("progress.no-folder", folder.toAbsolutePath());
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
