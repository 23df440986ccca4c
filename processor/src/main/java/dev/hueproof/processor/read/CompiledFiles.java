package dev.hueproof.processor.read;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.BuildRecord;
import dev.hueproof.processor.files.ImportRoot;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Reads the compiler's resources, such as those that an earlier build left beside a class. */
record CompiledFiles(ProcessingEnvironment environment) {
  /** The files of one of the compiler's locations. */
  ImportRoot at(StandardLocation location) {
    return path -> {
      FileObject file = find(location, "", path).orElse(null);
      return file == null ? Optional.empty() : Optional.of(file.openInputStream());
    };
  }

  /** Throws a {@link BadFileException} if the record is there but cannot be used. */
  Optional<BuildRecord> recordOf(TypeElement type) {
    try {
      return read(type, recordPath(type)).map(BuildRecord::read);
    } catch (BadFileException e) {
      throw unusable(type, recordPath(type), e);
    }
  }

  /** The resources that the last build of an interface left in the class output. */
  List<String> earlierOutputs(TypeElement type) {
    try {
      return find(StandardLocation.CLASS_OUTPUT, "", recordPath(type))
          .map(file -> BuildRecord.read(bytes(file)).resources())
          .orElse(List.of());
    } catch (BadFileException damaged) {
      // Compiling the interface again is the cure for that, so it must be possible.
      return List.of();
    }
  }

  boolean isInJar(TypeElement type) {
    return find(type, recordPath(type))
        .filter(file -> file.toUri().toString().contains("!/"))
        .isPresent();
  }

  /** A file that was compiled along with a type. */
  Optional<byte[]> read(TypeElement type, String path) {
    return find(type, path).map(CompiledFiles::bytes);
  }

  static BadFileException unusable(TypeElement type, String path, RuntimeException cause) {
    return new BadFileException(
        "cannot read " + path + ": " + cause.getMessage() + ". Compile " + type + " again.");
  }

  private String recordPath(TypeElement type) {
    return BuildRecord.pathOf(environment.getElementUtils().getBinaryName(type));
  }

  private Optional<FileObject> find(TypeElement type, String path) {
    ModuleElement module = environment.getElementUtils().getModuleOf(type);
    Optional<FileObject> inModule =
        module == null || module.isUnnamed()
            ? Optional.empty()
            : find(StandardLocation.MODULE_PATH, module.getQualifiedName() + "/", path);
    return inModule
        .or(() -> find(StandardLocation.CLASS_PATH, "", path))
        .or(() -> find(StandardLocation.CLASS_OUTPUT, "", path));
  }

  private Optional<FileObject> find(StandardLocation location, String module, String path) {
    try {
      FileObject file = environment.getFiler().getResource(location, module, path);
      // Only opening a file of the class output tells whether it exists.
      file.openInputStream().close();
      return Optional.of(file);
    } catch (IOException | RuntimeException absent) {
      // Compilers differ in what they throw for a file or a location that they do not have.
      return Optional.empty();
    }
  }

  private static byte[] bytes(FileObject file) {
    try (InputStream in = file.openInputStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new BadFileException(String.valueOf(e.getMessage()));
    }
  }
}
