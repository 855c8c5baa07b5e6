from collections.abc import Iterator

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from entities.doctor import Finding, examines
from exchange.marc.remapping import outdated_records


@examines(gettext_lazy("Source records"), order=80)
def source_records() -> Iterator[Finding]:
    if count := outdated_records().count():
        problem = _("Records that were read with an older mapping: %(count)d") % {"count": count}
        yield Finding(problem, _("Run bibliograf remap."), is_advice=True)
