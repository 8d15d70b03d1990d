"""A Processing provider for the processes of a lisa-wps server. It holds no statistics."""

from qgis.core import QgsApplication

from .provider import Provider


class Plugin:
    """What QGIS calls to start and stop a plug-in."""

    def initProcessing(self) -> None:
        self._provider = Provider()
        QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        QgsApplication.processingRegistry().removeProvider(self._provider)


def classFactory(iface: object) -> Plugin:
    return Plugin()
