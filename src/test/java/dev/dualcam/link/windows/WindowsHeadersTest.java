package dev.dualcam.link.windows;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Native;
import com.sun.jna.Structure;
import com.sun.jna.platform.win32.ShellAPI;
import dev.dualcam.testing.Tools;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has a compiler for Windows compare every constant, structure and call that Dualcam declares with the headers. */
class WindowsHeadersTest {
    /** jna-platform's structure can be made only on Windows, where {@link WineSetupApiTest} measures it. */
    static final int DEVINFO_DATA_BYTES = 32;

    private static final String COMPILER = "x86_64-w64-mingw32-g++";
    private static final String PREAMBLE = """
            #include <windows.h>
            #include <cfgmgr32.h>
            #include <setupapi.h>
            #include <newdev.h>
            #include <shellapi.h>
            #include <cstddef>
            #include <type_traits>
            template <size_t... Bytes> struct Sizes {};
            template <class R, class... A> Sizes<sizeof(R), sizeof(A)...> sizesOf(R (*)(A...));
            """;

    @TempDir
    Path folder;

    @Test
    void everyDeclarationAgrees() throws Exception {
        List<String> claims = new ArrayList<>();
        for (Class<?> type :
                List.of(SetupCalls.class, SystemDeviceManager.class, WindowsException.class, UserShell.class)) {
            claims.addAll(constants(type));
        }
        for (Class<?> type : SetupCalls.class.getDeclaredClasses()) {
            claims.addAll(type.isInterface() ? calls(type) : layout(type, type.getSimpleName()));
        }
        claims.addAll(calls(SetupCalls.class));
        claims.addAll(layout(UserShell.NOTIFYICONDATAW.class, "NOTIFYICONDATAW"));
        claims.add("sizeof(SP_DEVINFO_DATA) == " + DEVINFO_DATA_BYTES);
        claims.addAll(
                layout(ShellAPI.SHELLEXECUTEINFO.class, "SHELLEXECUTEINFOW").subList(0, 1));

        assertThat(String.join(" ", claims))
                .contains("DI_ENUMSINGLEINF", "MB_YESNO", "ERROR_CANCELLED", "HardwareID", "DiInstallDevice");
        compile(claims).assertSucceeded();
    }

    @Test
    void aWrongDeclarationIsCaught() throws Exception {
        assertThat(compile(List.of("DI_ENUMSINGLEINF == 0x1000")).err()).contains("static assertion failed");
    }

    private Tools.Result compile(List<String> claims) throws Exception {
        Tools.require(COMPILER, "g++-mingw-w64-x86-64-win32");
        Path source = Files.writeString(
                folder.resolve("claims.cpp"),
                claims.stream()
                        .map(claim -> "static_assert(" + claim + ");\n")
                        .collect(Collectors.joining("", PREAMBLE, "")));
        return Tools.run(COMPILER, "-std=c++17", "-fsyntax-only", source);
    }

    /** A constant of Dualcam's own is private. */
    private static List<String> constants(Class<?> type) throws IllegalAccessException {
        List<String> claims = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())
                    && !Modifier.isPrivate(field.getModifiers())
                    && field.getType() == int.class) {
                claims.add("DWORD(" + field.getName() + ") == " + Integer.toUnsignedString(field.getInt(null)) + "u");
            }
        }
        return claims;
    }

    /** The size first, then each field's place. */
    private static List<String> layout(Class<?> type, String name) throws ReflectiveOperationException {
        Structure structure = Structure.newInstance(type.asSubclass(Structure.class));
        Method offsetOf = Structure.class.getDeclaredMethod("fieldOffset", String.class);
        offsetOf.setAccessible(true);
        List<String> claims = new ArrayList<>(List.of("sizeof(" + name + ") == " + structure.size()));
        for (String field : type.getAnnotation(Structure.FieldOrder.class).value()) {
            claims.add("offsetof(" + name + ", " + field + ") == " + offsetOf.invoke(structure, field));
        }
        return claims;
    }

    private static List<String> calls(Class<?> library) {
        return Stream.of(library.getDeclaredMethods())
                .map(call -> Stream.concat(Stream.of(call.getReturnType()), Stream.of(call.getParameterTypes()))
                        .map(type -> String.valueOf(type.isPrimitive() ? Native.getNativeSize(type) : Long.BYTES))
                        .collect(Collectors.joining(
                                ", ", "std::is_same_v<decltype(sizesOf(" + call.getName() + ")), Sizes<", ">>")))
                .toList();
    }
}
