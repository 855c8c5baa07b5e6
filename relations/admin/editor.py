"""The relation editor. Each step is a page, and a script shows the same steps in a dialog."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Case, Max, Q, When
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from core.db.locks import Lock, lock
from core.errors import Refused
from core.paging import asked_page, page_of
from entities.admin.pages import admin_page, show
from entities.admin.panels import entity_url, is_fragment, may_open
from entities.forms.finding import asked_id, asked_text, best_first, entity_matches
from entities.forms.pickers import PAGE_SIZE, describe_any
from entities.forms.versions import SecondEditor
from entities.models import Entity
from relations.admin import choices
from relations.admin.choices import Phrase
from relations.admin.sentences import panel, sentence
from relations.models import Relation
from relations.ontology import ontology
from relations.reasoning.ends import ends_of

LISTED = 50
LAST_PAGE = 100_000


class DetailsForm(forms.ModelForm):
    class Meta:
        model = Relation
        fields = ["note", "position", "dependence"]
        widgets = {"note": forms.Textarea({"rows": 3})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not (self.instance.type.dependence or self.instance.dependence):
            del self.fields["dependence"]

    def clean_position(self) -> int:
        return self.cleaned_data["position"] or 0


def _entity(request: HttpRequest, pk: str) -> Entity:
    entity = get_object_or_404(Entity, pk=pk)
    if not may_open(request, entity):
        raise PermissionDenied
    return entity


def _step(request: HttpRequest, name: str, title: str, entity: Entity, **context: Any) -> HttpResponse:
    template = f"admin/relating/{name}.html"
    context |= {"entity": entity, "entity_url": entity_url(entity)}
    if is_fragment(request):
        return render(request, template, context | {"heading": title})
    return show(request, "admin/relating/page.html", title, step=template, **context)


def _done(request: HttpRequest, entity: Entity, message: str) -> HttpResponse:
    if is_fragment(request):
        html = render_to_string("admin/relating/panel.html", panel(request, entity), request)
        return JsonResponse({"panel": html, "message": message})
    messages.success(request, message)
    return redirect(entity_url(entity))


@admin_page("relations.add_relation")
def add(request: HttpRequest, pk: str) -> HttpResponse:
    entity, book, text = _entity(request, pk), ontology(), asked_text(request)
    near = ends_of([entity.pk])[entity.pk]
    key = request.GET.get("phrase", "")
    phrase, refusal = choices.phrase_of(book, key), ""
    if phrase is None or not choices.is_offered(book, near, phrase):
        refusal = _("This record cannot have that relation. Choose one of these.") if key else ""
        offered = choices.phrases(book, near, text)
        return _step(
            request, "phrases", _("Add a relation"), entity, phrases=offered, q=text, refusal=refusal
        )

    if request.method == "POST":
        try:
            relation = _relate(entity, phrase, asked_id(request.POST.get("target", "")))
        except Refused as error:
            refusal = str(error)
        else:
            return _done(request, entity, _("Added: %(relation)s.") % {"relation": relation})

    rows = choices.targets(book, near, phrase)
    rows = rows.filter(entity_matches(text)) if text else rows
    number = min(asked_page(request), LAST_PAGE)
    found = list(best_first(rows, text)[(number - 1) * PAGE_SIZE : number * PAGE_SIZE + 1])
    shown = choices.admitted(near, phrase, found[:PAGE_SIZE])
    return _step(
        request,
        "targets",
        _("Add a relation"),
        entity,
        phrase=phrase,
        q=text,
        refusal=refusal,
        targets=list(zip(shown, describe_any(shown), strict=True)),
        previous=number - 1,
        following=number + 1 if found[PAGE_SIZE:] else 0,
    )


@transaction.atomic
def _relate(entity: Entity, phrase: Phrase, far: int) -> Relation:
    """It goes last, so that a further author does not come before the first."""
    lock(Lock.CATALOGUE)
    edge = phrase.edge(entity.pk, far)
    # People are ordered on what they made, and anything else on the subject.
    is_role = Entity.objects.filter(pk=edge.subject, kind="agent").exists()
    rivals = Relation.objects.filter(
        Q(object=edge.object) if is_role else Q(subject=edge.subject), type=edge.type
    )
    last = rivals.aggregate(last=Max("position"))["last"]
    position = 0 if last is None or not (is_role or last) else min(last + 1, 2**31 - 1)
    return Relation.objects.create(
        subject_id=edge.subject, type_id=edge.type, object_id=edge.object, position=position
    )


@admin_page()
def edit(request: HttpRequest, pk: str, relation_id: str) -> HttpResponse:
    entity = _entity(request, pk)
    may_change, may_delete = (
        request.user.has_perm(f"relations.{one}_relation") for one in ("change", "delete")
    )
    is_removal = "remove" in request.POST
    if not (may_delete if is_removal else may_change or (may_delete and request.method != "POST")):
        raise PermissionDenied
    with transaction.atomic():
        if request.method == "POST":
            lock(Lock.CATALOGUE)
        rows = Relation.objects.filter(Q(subject=entity) | Q(object=entity), pk=relation_id)
        if (relation := rows.select_related("subject", "type", "object").first()) is None:
            return _done(request, entity, _("That relation has already been removed."))
        if is_removal:
            message = _("Removed: %(relation)s.") % {"relation": relation}
            relation.delete()
            return _done(request, entity, message)
        guard = SecondEditor(request, lambda data: DetailsForm(data, instance=relation))
        if (form := guard.form).is_valid():
            try:
                form.save()
            except Refused as error:
                form.add_error(None, error)
            else:
                return _done(request, entity, _("Saved: %(relation)s.") % {"relation": relation})
    return _step(
        request, "edit", _("Edit the relation"), entity, relation=relation, form=form, version=guard.version
    )


@admin_page("relations.view_relation")
def listing(request: HttpRequest, pk: str) -> HttpResponse:
    """All that the panel cut from one phrase."""
    entity, text = _entity(request, pk), asked_text(request)
    if (phrase := choices.phrase_of(ontology(), request.GET.get("phrase", ""))) is None:
        raise Http404
    rows = phrase.stated(entity.pk).select_related("subject", "object")
    if text:
        rows = rows.filter(
            Q(entity_matches(text, "object"), subject=entity)
            | Q(entity_matches(text, "subject"), object=entity)
        )
    far_key = Case(When(subject=entity, then="object__sort_key"), default="subject__sort_key")
    page = page_of(request, rows.order_by("position", far_key, "pk"), LISTED)
    return _step(
        request,
        "list",
        _("Relations"),
        entity,
        phrase=phrase,
        q=text,
        sentences=[sentence(request, relation, entity.pk) for relation in page],
        previous=page.number - 1,
        following=page.number + 1 if page.has_next() else 0,
    )
