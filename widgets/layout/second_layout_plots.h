#pragma once

#include "plans/second_layout_plan.h"
#include "widgets/shared/plot_data.h"

namespace tapeyard {

class SecondLayoutPlots {
    Q_DECLARE_TR_FUNCTIONS(SecondLayoutPlots)

public:
    static std::array<PlotData, 3> of(const plans::SecondLayoutPlan& plan)
    {
        return {latency(plan), tradeOff(plan), mounts(plan)};
    }

private:
    static PlotData latency(const plans::SecondLayoutPlan& plan);
    static PlotData tradeOff(const plans::SecondLayoutPlan& plan);
    static PlotData mounts(const plans::SecondLayoutPlan& plan);
};

} // namespace tapeyard
