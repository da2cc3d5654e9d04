package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Compressor;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Outlet;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.text.Message;
import entente.text.Phrases;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;

/** Checks that the parameters of each component agree with one another. */
record ComponentChecks(Project project, Problems problems) {
    /** Solvers hold a balance to about 1e-7, and carry about 16 digits. */
    private static final double SMALLEST_FLOW = 1e-4;

    private static final double LARGEST_FLOW = 1e8;

    void run() {
        if (!problems.haveErrors()) {
            checkMagnitudes();
        }
        project.components().forEach(component -> new SizeChecks(project, problems, component).run());
        project.all(Source.class).forEach(this::checkSource);
        project.all(Storage.class).forEach(this::checkStorage);
        project.all(Outlet.class).forEach(this::checkConnection);
        project.all(GasStorage.class).forEach(vessel -> new GasStorageChecks(project, problems, vessel).run());
        project.all(Compressor.class).forEach(compressor -> new CompressorChecks(project, problems, compressor).run());
        project.all(Converter.class).forEach(this::checkConverter);
        var captured = new HashSet<String>();
        project.all(Capture.class).forEach(capture -> checkCapture(capture, captured.add(capture.converter())));
    }

    private void checkMagnitudes() {
        var peaks = new LinkedHashMap<String, Double>();
        var seen = new HashSet<List<Object>>();
        project.all(Demand.class).stream()
                .filter(demand ->
                        seen.add(List.of(demand.carrier(), demand.values().get(Demand.DEMAND))))
                .forEach(demand -> peaks.merge(
                        demand.carrier(),
                        project.timeline(demand, Demand.DEMAND).peak(),
                        Math::max));
        peaks.forEach((id, peak) -> {
            var carrier = project.get(id, Carrier.class);
            if (peak > LARGEST_FLOW || (peak > 0 && peak < SMALLEST_FLOW)) {
                String key = peak > LARGEST_FLOW ? "check.carrier.tooLarge" : "check.carrier.tooSmall";
                problems.error(carrier, Carrier.UNIT, Message.of(key, Phrases.exactWithUnit(peak, carrier.rateUnit())));
            }
        });
    }

    private void checkSource(Source source) {
        if (source.isSet(Source.UNIT_OUTPUT) && !problems.concern(source)) {
            if (source.size().filter(size -> size.unit().isPresent()).isEmpty()) {
                problems.error(source, Source.UNIT_OUTPUT, Message.of("check.source.outputWithoutUnit"));
            } else if (source.isSet(Source.PROFILE)) {
                problems.error(source, Source.PROFILE, Message.of("check.source.profileAndOutput"));
            }
        }
        if (!source.maySpill() && source.size().isEmpty() && !source.isSet(Source.LIMIT)) {
            problems.error(source, Source.MAY_SPILL, Message.of("check.source.endless"));
        }
        if (source.size().isEmpty() && source.isSet(Source.PROFILE) && !problems.concern(source, Size.SIZE)) {
            problems.error(source, Source.PROFILE, Message.of("check.source.profileWithoutSize"));
        }
    }

    private void checkConnection(Outlet outlet) {
        outlet.connection()
                .filter(id -> !problems.concern(outlet)
                        && project.find(id, Source.class)
                                .filter(source -> source.carrier().equals(outlet.carrier()))
                                .isEmpty())
                .ifPresent(id -> problems.error(
                        outlet, Outlet.CONNECTION, Message.of("check.outlet.notASource", Phrases.quoted(id))));
    }

    private void checkStorage(Storage storage) {
        storage.values().typedNumber(Storage.REQUIRED_LEVEL).ifPresent(level -> {
            if (level > storage.maxLevel()) {
                problems.error(
                        storage,
                        Storage.REQUIRED_LEVEL,
                        Message.of(
                                "check.storage.requiresTooMuch",
                                Phrases.percent(level),
                                Phrases.percent(storage.maxLevel())));
            }
        });

        var start = storage.startLevel();
        if (storage.minLevel() > storage.maxLevel()) {
            problems.error(
                    storage,
                    Storage.MIN_LEVEL,
                    Message.of(
                            "check.storage.crossed",
                            Phrases.percent(storage.minLevel()),
                            Phrases.percent(storage.maxLevel())));
        } else if (start.isPresent() && start.getAsDouble() < storage.minLevel()) {
            problems.error(
                    storage,
                    Storage.START_LEVEL,
                    Message.of(
                            "check.storage.startsLow",
                            Phrases.percent(start.getAsDouble()),
                            Phrases.percent(storage.minLevel())));
        } else if (start.isPresent() && start.getAsDouble() > storage.maxLevel()) {
            problems.error(
                    storage,
                    Storage.START_LEVEL,
                    Message.of(
                            "check.storage.startsHigh",
                            Phrases.percent(start.getAsDouble()),
                            Phrases.percent(storage.maxLevel())));
        } else if (start.isEmpty() && storage.cycle() == Storage.Cycle.NONE) {
            problems.warning(storage, Storage.START_LEVEL, Message.of("check.storage.freeStock"));
        }
    }

    private void checkConverter(Converter converter) {
        if (converter.values().ratios(Converter.OTHER_INPUTS).containsKey(converter.input())) {
            problems.error(converter, Converter.OTHER_INPUTS, Message.of("check.converter.twice", converter.input()));
        }
        if (converter.values().ratios(Converter.OTHER_OUTPUTS).containsKey(converter.output())) {
            problems.error(converter, Converter.OTHER_OUTPUTS, Message.of("check.converter.twice", converter.output()));
        }
        new PlantChecks(project, problems, converter).run();
    }

    private void checkCapture(Capture capture, boolean isFirst) {
        var target = project.find(capture.converter(), Component.class);
        if (target.isEmpty()) {
            return;
        }
        var name = Names.of(project, target.get());
        if (!(target.get() instanceof Converter converter)) {
            problems.error(capture, Capture.CONVERTER, Message.of("check.capture.notAConverter", name));
        } else if (!isFirst) {
            problems.error(capture, Capture.CONVERTER, Message.of("check.capture.second", name));
        } else if (!converter.owner().equals(capture.owner()) && !problems.concern(converter, Component.OWNER)) {
            problems.error(capture, Component.OWNER, Message.of("check.capture.otherOwner", name));
        } else if (converter.co2PerOutput() == 0 && !problems.concern(converter)) {
            problems.warning(capture, Capture.CONVERTER, Message.of("check.capture.nothing", name));
        }
    }
}
