package org.august.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes to one type, with the verdicts of the Java Language Specification, chapter 13. */
class ApiTest {
    private static final String WITH_METHOD = "class T { public void a() {} }";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class T { public void a() {} }     | class T {}                             | p.T.a: METHOD_REMOVED
            class T { public void a() {} }     | class T { void a() {} }                | p.T.a: METHOD_LESS_ACCESSIBLE
            class T { public void a(int i) {} }| class T { public void a(long i) {} }   | p.T.a: METHOD_REMOVED
            interface T { int a(); }           | interface T { long a(); }              | p.T.a: METHOD_RETURN_TYPE_CHANGED
            interface T { void a(); }          | interface T { void a(); void b(); }    | p.T.b: METHOD_ADDED_TO_INTERFACE
            interface T { default void a() {} }| interface T { void a(); }              | p.T.a: METHOD_NOW_ABSTRACT
            interface T {}                     | interface T extends Runnable {}        | p.T: METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE
            abstract class T {}                | abstract class T { public abstract void a(); } | p.T.a: METHOD_ABSTRACT_ADDED_TO_CLASS
            class T {}                         | final class T {}                       | p.T: CLASS_NOW_NOT_EXTENDABLE
            class T implements Cloneable {}    | class T {}                             | p.T: INTERFACE_REMOVED
            record T(int a) {}                 | record T(int a, int b) {}              | p.T.new: CONSTRUCTOR_REMOVED
            class T { public enum E { A } }    | class T { public enum E {} }           | p.T$E.A: FIELD_REMOVED
            class T {}                         | class T { T() {} }                     | p.T.new: CONSTRUCTOR_LESS_ACCESSIBLE
            enum T { A, B }                    | enum T { A }                           | p.T.B: FIELD_REMOVED
            interface T {}                     | sealed interface T { record A() implements T {} } | p.T: CLASS_NOW_NOT_EXTENDABLE
            """)
    void namesABreak(String before, String after, String expected) throws Exception {
        assertEquals(Set.of(expected), api(before, "p").breaksIn(api(after, "p")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class T { int i; T(int i) {} void hidden() {} } | class T { public void a() {} }
            interface T { void a(); }    | interface T { void a(); default void b() {} static void c() {} }
            enum T { A }                 | enum T { A, B }
            class T { interface Hidden { record A() {} } } | class T {}
            record T(int a) {}           | record T(int a, int b) { public T(int a) { this(a, 0); } }
            class T {}                   | class T { public interface New { void a(); } }
            sealed interface T { record A() implements T {} } | sealed interface T { int b(); record A() implements T { public int b() { return 0; } } }
            """)
    void acceptsACompatibleChange(String before, String after) throws Exception {
        assertEquals(Set.of(), api(before, "p").breaksIn(api(after, "p")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"q", "q,p;x-internal:=true", "q,p;x-friends:=\"a,b\""})
    void protectsJustThePackagesExportedToEveryone(String restricted) throws Exception {
        assertEquals(Set.of(), api(WITH_METHOD, restricted).breaksIn(api("class T {}", restricted)));
        assertEquals(
                Set.of("p: not exported to everyone"), api(WITH_METHOD, "p").breaksIn(api(WITH_METHOD, restricted)));
    }

    private Api api(String type, String exports) throws Exception {
        Path bundle = Files.createTempDirectory(folder, "bundle");
        Files.writeString(bundle.resolve("T.java"), "package p; public " + type);
        Files.writeString(
                Files.createDirectory(bundle.resolve("META-INF")).resolve("MANIFEST.MF"),
                "Export-Package: " + exports + "\n");
        return Api.of(List.of(Bundles.build(bundle, List.of())));
    }
}
