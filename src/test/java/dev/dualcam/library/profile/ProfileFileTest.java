package dev.dualcam.library.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.ColourMatrix;
import dev.dualcam.develop.profile.ColumnStripes;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.profile.StuckPixels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileFileTest {
    private static final ColourMatrix MATRIX = ColourMatrix.of(1.5, -0.25, -0.25, -0.5, 2, -0.5, 0, -0.75, 1.75);
    private static final SensorProfile WHOLE = SensorProfile.DEFAULT
            .withMatrix(Fact.measured(MATRIX, "A chart"))
            .withDaylight(Fact.assumed(new Illuminant(0.5, 0.75), "A friend's camera"))
            .withLights(Fact.measured(List.of(new Illuminant(1.25, 0.5)), "A lamp"))
            .withBlackCode(Fact.measured(17.25, "The lens covered"))
            .withShading(Fact.measured(new LensShading(0.3, 0.25, 0.2, 0.45, 0.55), "A sheet"))
            .withStuckPixels(Fact.measured(List.of(new StuckPixels(3, 2, List.of(1, 5))), "Both"))
            .withStripes(Fact.measured(
                    List.of(new ColumnStripes(3, 2, List.of(0.5, -1.0, 0.5), List.of(0.0, 0.01, -0.01))), "Both"));
    private static final CameraModel MODEL = new CameraModel("STV0681 CIF camera", false);

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private SensorProfile read(String json) throws IOException {
        return ProfileFile.read(Files.writeString(folder.resolve("typed.json"), json.replace('\'', '"')), notices::add);
    }

    @Test
    void versionOneIsReadAndWrittenAsDocumented() throws IOException {
        String stored = """
                {'version':1,'camera':'Pen',
                'matrix':{'measured':true,'source':'A chart','rows':[[1.5,-0.25,-0.25],[-0.5,2.0,-0.5],[0.0,-0.75,1.75]]},
                'daylight':{'measured':false,'source':'A friend\\u0027s camera','red':0.5,'blue':0.75},
                'black':{'measured':true,'source':'The lens covered','code':17.25},
                'shading':{'measured':true,'source':'A sheet',
                'redFalloff':0.3,'greenFalloff':0.25,'blueFalloff':0.2,'centreX':0.45,'centreY':0.55},
                'stuckPixels':{'measured':true,'source':'Both','frames':[{'width':3,'height':2,'pixels':[[1,0],[2,1]]}]},
                'stripes':{'measured':true,'source':'Both',
                'frames':[{'width':3,'height':2,'offsets':[0.5,-1.0,0.5],'gainErrors':[0.0,0.01,-0.01]}]},
                'lights':{'measured':true,'source':'A lamp','whites':[{'red':1.25,'blue':0.5}]}}
                """;

        assertThat(read(stored)).isEqualTo(WHOLE);
        assertThat(notices).isEmpty();
        assertThat(new String(ProfileFile.bytes(WHOLE, "Pen"), StandardCharsets.UTF_8))
                .isEqualToIgnoringWhitespace(stored.replace('\'', '"').replace("\\u0027", "'"));
        assertThat(ProfileFile.toJson(SensorProfile.DEFAULT, "").fieldNames())
                .toIterable()
                .containsExactly("version");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'matrix': [1.5, -0.25, -0.25, -0.5, 2, -0.5, 0, -0.75, 1.75]}",
                "{'Version': '1.0', 'MATRIX': '1.5 -0.25 -0.25; -0.5 2 -0.5; 0 -0.75 1.75'}",
                "{'matrix': {'Rows': [['1,5', '-0,25', '-0,25'], '-0.5, 2, -0.5', [0, -3, 7]]}, 'black': null}"
            })
    void aMatrixIsReadHoweverItWasTyped(String json) throws IOException {
        assertThat(read(json).matrix()).isEqualTo(Fact.measured(MATRIX, "Written in typed.json"));
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'matrix': [1, 2]                                                  | nine numbers
            'matrix': [0, 0, 0, 0, 0, 0, 0, 0, 0]                             | nine numbers
            'daylight': {'red': 'warm', 'blue': 1}                            | "red" holds something other
            'daylight': {'red': 1}                                            | "blue" is missing
            'shading': {'greenFalloff': 4}                                    | from -3 to 3
            'stuckPixels': [{'width': 4, 'height': 4, 'pixels': [[4, 0]]}]    | from 0 to 3
            'stripes': [{'width': 2000000000, 'height': 4, 'offsets': [0]}]   | from 1 to 4096
            'stripes': 7                                                      | must be a list
            'shadng': {}                                                      | Did you mean "shading"?
            """)
    void aBadPartCostsOnlyItself(String part, String reason) throws IOException {
        SensorProfile profile = read("{'black': 20, " + part + "}");

        assertThat(profile)
                .isEqualTo(SensorProfile.DEFAULT.withBlackCode(Fact.measured(20.0, "Written in typed.json")));
        assertThat(notices).singleElement().asString().contains("typed.json", reason);
    }

    @Test
    void aLaterVersionAndAnotherKindOfFileAreRefused() {
        assertThatThrownBy(() -> read("{'version': 2, 'black': 20}")).hasMessageContaining("Update Dualcam");
        assertThatThrownBy(() -> read("{'version': 1, 'camera': {}, 'entries': []}"))
                .hasMessageContaining("is not a sensor profile");
    }

    @Test
    void eachModelHasItsOwnProfileAndTheDemoCameraAnother() throws IOException {
        ProfileStore store = new ProfileStore(folder.resolve("profiles"));
        CameraModel odd = new CameraModel("../Caméra: \"1\"", false);

        store.save(MODEL, WHOLE);

        assertThat(store.profileFor(new CameraModel("stv0681 cif camera", false)))
                .isEqualTo(WHOLE);
        assertThat(store.profileFor(new CameraModel(MODEL.name(), true))).isEqualTo(SensorProfile.DEFAULT);
        assertThat(store.profileFor(odd)).isEqualTo(SensorProfile.DEFAULT);
        assertThat(store.file(odd)).hasParentRaw(store.folder());
    }

    @Test
    void aDamagedProfileStopsNothingAndOutlivesItsReplacement() throws IOException {
        ProfileStore store = new ProfileStore(folder);
        Path previous = folder.resolve("model-stv0681-cif-camera.previous.json");
        Files.writeString(store.file(MODEL), "{ oops");

        assertThat(store.profileFor(MODEL)).isEqualTo(SensorProfile.DEFAULT);
        assertThatThrownBy(() -> store.read(MODEL, notices::add)).isInstanceOf(BadInputException.class);

        store.save(MODEL, WHOLE);
        assertThat(previous).hasContent("{ oops");

        assertThat(store.forget(MODEL)).isTrue();
        assertThat(store.profileFor(MODEL)).isEqualTo(SensorProfile.DEFAULT);
        assertThat(ProfileFile.read(previous, notices::add)).isEqualTo(WHOLE);
    }
}
