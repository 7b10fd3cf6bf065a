package twosteps.suite.internal.reading;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;

/** Compiles one source file in memory. */
final class Compilation {
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    private Compilation() {}

    /** The code of each class, by its name. */
    static Map<String, ByteArrayOutputStream> of(String file, String source) {
        Compilation compilation = new Compilation();
        compilation.compile(file, source);
        return compilation.classes;
    }

    private void compile(String file, String source) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-g", "-sourcepath", "", "-classpath", classPath());
        try (JavaFileManager files =
                new InMemory(compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8))) {
            compiler.getTask(new StringWriter(), files, diagnostics, options, null, List.of(new Source(source)))
                    .call();
        } catch (IOException unclosed) {
            throw new UncheckedIOException(unclosed);
        }
        diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .findFirst()
                .ifPresent(error -> {
                    throw new BadInputException(file + ", line " + error.getLineNumber() + ", does not compile: "
                            + error.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", "; "));
                });
    }

    /** On a cluster the model is not on the JVM's own class path. */
    private static String classPath() {
        try {
            return Path.of(Adversary.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    + File.pathSeparator
                    + System.getProperty("java.class.path");
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** It passes for any file name, so that a copy of a file need not rename its class. */
    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(String text) {
            super(URI.create("memory:///Source.java"), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }

    private final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
        InMemory(JavaFileManager standard) {
            super(standard);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///" + classes.size() + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
