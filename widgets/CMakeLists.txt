tapeyard_module(widgets QT widgets USES tapeyard_analysis tapeyard_live tapeyard_plans tapeyard_resources Qt6::Charts Qt6::DBus Qt6::Svg)
