from agents.models import Agent
from entities.api.entities import ENTITY_FIELDS, EntitySerializer
from entities.api.resources import resource
from relations.api import EditableEntities


class AgentSerializer(EntitySerializer):
    class Meta:
        model = Agent
        fields = ENTITY_FIELDS


@resource("agents")
class Agents(EditableEntities):
    queryset = Agent.objects.all()
    serializer_class = AgentSerializer
