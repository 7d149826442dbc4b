tapeyard_module(live QT core USES tapeyard_columnar tapeyard_control tapeyard_scsi tapeyard_store Qt6::Network)
