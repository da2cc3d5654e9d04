package entente.project.check;

import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.economics.Economics;
import entente.project.economics.Investor;
import entente.project.economics.Risk;
import entente.project.parameter.Element;
import entente.text.Message;
import entente.text.Phrases;
import java.util.stream.Stream;

/** Checks the actors' tax, loans and caution, and the public support. */
record InvestorChecks(Project project, Problems problems) {
    void run() {
        project.actors().forEach(this::checkInvestor);
        Stream.<Element>concat(Stream.of(project.study()), project.actors().stream())
                .forEach(this::checkRisk);
        if (!project.economics().isPresentValue() && project.economics().isSet(Economics.CARBON_PRICE_TREND)) {
            problems.warning(project.economics(), Economics.CARBON_PRICE_TREND, Message.of("check.life.idleTrend"));
        }
    }

    private void checkInvestor(Actor actor) {
        var investor = project.investor(actor);
        int life = project.economics().years();
        if (investor.taxRate() == 1) {
            problems.error(actor, Investor.TAX_RATE, Message.of("check.investor.allTax"));
        }
        if (investor.debtShare() == 0) {
            Stream.of(Investor.LEAST_DSCR)
                    .filter(actor::isSet)
                    .forEach(least -> problems.error(actor, least, Message.of("check.investor.noLoan")));
        } else if (investor.debtYears(0) > life) {
            problems.error(
                    actor, Investor.DEBT_YEARS, Message.of("check.investor.longLoan", investor.debtYears(0), life));
        } else if (project.ownedBy(actor, Component.class).stream()
                .anyMatch(part -> part.size().isPresent())) {
            project.stages().stream()
                    .filter(stage -> {
                        int drawnIn = project.chronology().year(stage.fromYear()) - 1;
                        return drawnIn + investor.debtYears(drawnIn) > life;
                    })
                    .findFirst()
                    .ifPresent(stage -> problems.warning(
                            actor,
                            Investor.DEBT_YEARS,
                            Message.of("check.investor.lateLoan", Integer.toString(stage.fromYear()))));
        }
    }

    private void checkRisk(Element holder) {
        var method = project.study().method();
        if (holder.values().typedNumber(Risk.WEIGHT).orElse(0) == 0) {
            return;
        } else if (project.scenarios().size() < 2) {
            problems.warning(holder, Risk.WEIGHT, Message.of("check.risk.noScenarios"));
        } else if (!method.givesDeal()) {
            problems.error(holder, Risk.WEIGHT, Message.of("check.risk.notForMethod", Phrases.quoted(method.label())));
        }
    }
}
