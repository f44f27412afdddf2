package dev.dualcam.camera.registers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Register writes in an order that the chip allows. Making a plan writes nothing, so a refusal changes nothing. */
public record WritePlan(List<Write> writes) {
    /** One write of a whole register. */
    public record Write(Register register, int value) {}

    /** The assignments in the order given. The state changes only where one of them sets the mode. */
    public static WritePlan of(RegisterMap map, String state, RegisterValues present, List<Assignment> assignments)
            throws IOException {
        List<Write> writes = new ArrayList<>();
        RegisterValues values = present;
        String reached = state;
        for (Assignment assignment : assignments) {
            Setting setting = map.editable(assignment.id());
            RegisterValues next = setting.assign(values, assignment.value());
            if (map.mode().equals(Optional.of(setting))) {
                writes.add(new Write(setting.register(), next.get(setting.register())));
                reached = setting.show(next);
            }
            for (Register register : differing(map, values, next)) {
                register.checkWritable(reached);
                writes.add(new Write(register, next.get(register)));
            }
            values = next;
        }
        return new WritePlan(writes);
    }

    /** The fewest writes that turn one set-up into another and end in the state they began in. */
    public static WritePlan between(RegisterMap map, String state, RegisterValues from, RegisterValues to) {
        List<Register> waiting = differing(map, from, to);
        List<Write> writes = new ArrayList<>();
        if (waiting.stream().allMatch(register -> register.allows(state))) {
            takeAllowed(waiting, state, to, writes);
            return new WritePlan(writes);
        }
        // The earliest states cost the most to come back from, so they are visited only if they must be.
        List<String> setup = map.setupStates();
        String reached = state;
        for (int i = 0; i < setup.size() && !waiting.isEmpty(); i++) {
            List<String> later = setup.subList(i + 1, setup.size());
            if (waiting.stream().anyMatch(register -> later.stream().noneMatch(register::allows))) {
                if (!setup.get(i).equals(reached)) {
                    reached = setup.get(i);
                    writes.add(enter(map, reached));
                }
                takeAllowed(waiting, reached, to, writes);
            }
        }
        // A state in which nothing may be written, such as a flash, is one that the chip was only passing through.
        if (!reached.equals(state) && map.registers().stream().anyMatch(register -> register.allows(state))) {
            writes.add(enter(map, state));
        }
        return new WritePlan(writes);
    }

    /** Every stored register, for a chip that has just been switched on. */
    static WritePlan fromPowerOn(RegisterMap map, RegisterValues to) {
        List<Register> waiting = new ArrayList<>(map.registers());
        waiting.removeIf(register -> !register.isStored());
        List<Write> writes = new ArrayList<>();
        List<String> setup = map.setupStates();
        takeAllowed(waiting, setup.isEmpty() ? "" : setup.get(0), to, writes);
        setup.stream().skip(1).forEach(state -> {
            writes.add(enter(map, state));
            takeAllowed(waiting, state, to, writes);
        });
        return new WritePlan(writes);
    }

    public void run(Registers registers) throws IOException {
        for (Write write : writes) {
            registers.write(write.register(), write.value());
        }
    }

    private static List<Register> differing(RegisterMap map, RegisterValues from, RegisterValues to) {
        return map.registers().stream()
                .filter(register -> register.isStored() && from.get(register) != to.get(register))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static void takeAllowed(List<Register> waiting, String state, RegisterValues to, List<Write> writes) {
        waiting.stream()
                .filter(register -> register.allows(state))
                .forEach(register -> writes.add(new Write(register, to.get(register))));
        waiting.removeIf(register -> register.allows(state));
    }

    private static Write enter(RegisterMap map, String state) {
        Field mode = map.mode().orElseThrow();
        return new Write(
                mode.register(), mode.insert(0, mode.scale().parse(state).orElseThrow()));
    }
}
