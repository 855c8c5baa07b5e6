from django.db.models import QuerySet
from django_filters import rest_framework as filters

from concepts.hierarchy import Hierarchy
from concepts.models import Concept, Facet, Scheme, SchemeMembership
from entities.api.entities import ENTITY_FIELDS, EntitySerializer
from entities.api.filters import EntityFilters, IntegerFilter
from entities.api.resources import Editable, resource
from entities.api.serializers import Part, Row
from entities.api.vocabulary import TREE_COLUMNS, Coded, TreeSerializer
from relations.api import EditableEntities


class MembershipSerializer(Part):
    class Meta:
        model = SchemeMembership
        exclude = ["concept"]


class ConceptSerializer(EntitySerializer):
    memberships = MembershipSerializer(many=True, required=False)

    class Meta:
        model = Concept
        fields = [*ENTITY_FIELDS, "facet", "notation", "memberships"]


class FacetSerializer(TreeSerializer):
    class Meta:
        model = Facet
        exclude = TREE_COLUMNS


class SchemeSerializer(Row):
    class Meta:
        model = Scheme
        exclude = ["imported_label"]


class ConceptFilters(EntityFilters):
    facet = filters.CharFilter()
    notation = filters.CharFilter()
    scheme = filters.CharFilter("memberships__scheme")
    broader = IntegerFilter(method="below", help_text="The concepts directly below this one.")

    def below(self, rows: QuerySet[Concept], _name: str, parent: int) -> QuerySet[Concept]:
        return rows.filter(pk__in=Hierarchy().links.filter(subject=parent).values("object"))


@resource("concepts")
class Concepts(EditableEntities):
    queryset = Concept.objects.prefetch_related("memberships")
    serializer_class = ConceptSerializer
    filterset_class = ConceptFilters


@resource("facets")
class Facets(Coded):
    queryset = Facet.objects.all()
    serializer_class = FacetSerializer
    filterset_fields = ["parent"]


@resource("schemes")
class Schemes(Editable):
    is_public = True
    lookup_value_regex = r"[^\x00]+"  # a code may be a URI
    orderings = {"code": "pk"}
    queryset = Scheme.objects.all()
    serializer_class = SchemeSerializer
    filterset_fields = ["is_classification"]
