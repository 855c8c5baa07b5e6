from decimal import Decimal

import django.core.validators
import django.db.models.deletion
import django.db.models.functions.comparison
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import circulation.models.money
import circulation.models.policy


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("agents", "0001_initial"),
        ("catalog", "0001_initial"),
        ("entities", "0001_initial"),
        ("users", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="ReaderCategory",
            fields=[
                (
                    "code",
                    models.CharField(
                        help_text="Other systems know it by this code, so it cannot be changed later.",
                        max_length=80,
                        primary_key=True,
                        serialize=False,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z][a-z0-9_.]*\\Z", "Use small letters without accents, digits and _."
                            )
                        ],
                        verbose_name="code",
                    ),
                ),
                ("label_cs", models.CharField(max_length=200, verbose_name="Czech label")),
                ("label_en", models.CharField(blank=True, max_length=200, verbose_name="English label")),
                (
                    "period",
                    models.CharField(
                        choices=[("twelve_months", "12 months"), ("calendar_year", "calendar year")],
                        default="twelve_months",
                        max_length=20,
                        verbose_name="registration lasts",
                    ),
                ),
                (
                    "most_loans",
                    models.PositiveIntegerField(blank=True, null=True, verbose_name="most loans at a time"),
                ),
                (
                    "most_holds",
                    models.PositiveIntegerField(blank=True, null=True, verbose_name="most holds at a time"),
                ),
                (
                    "debt_limit",
                    circulation.models.money.MoneyField(
                        blank=True,
                        decimal_places=2,
                        max_digits=12,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(Decimal("0.00"))],
                        verbose_name="debt that still allows borrowing",
                    ),
                ),
                ("needs_guardian", models.BooleanField(default=False, verbose_name="needs a guardian")),
            ],
            options={
                "verbose_name": "reader category",
                "verbose_name_plural": "reader categories",
                "ordering": ["label_cs"],
            },
        ),
        migrations.CreateModel(
            name="Account",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "balance",
                    circulation.models.money.MoneyField(
                        decimal_places=2, default=Decimal("0.00"), max_digits=12, verbose_name="balance"
                    ),
                ),
            ],
            options={
                "verbose_name": "account",
                "verbose_name_plural": "accounts",
            },
        ),
        migrations.CreateModel(
            name="Reader",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(max_length=200, verbose_name="surname, or name of the organisation"),
                ),
                ("given_name", models.CharField(blank=True, max_length=100, verbose_name="given name")),
                (
                    "type",
                    models.ForeignKey(
                        db_index=False,
                        default="reader_type.person",
                        limit_choices_to={"code__startswith": "reader_type."},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="type",
                    ),
                ),
                (
                    "category",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.readercategory",
                        verbose_name="category",
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="home branch",
                    ),
                ),
                ("born_on", models.DateField(blank=True, null=True, verbose_name="date of birth")),
                (
                    "email",
                    models.EmailField(blank=True, db_index=True, max_length=254, verbose_name="e-mail"),
                ),
                ("phone", models.CharField(blank=True, max_length=40, verbose_name="phone")),
                ("address", models.TextField(blank=True, verbose_name="postal address")),
                (
                    "language",
                    models.CharField(
                        choices=[("cs", "Čeština"), ("en", "English")],
                        default="cs",
                        max_length=2,
                        verbose_name="language of notices",
                    ),
                ),
                (
                    "guardian",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="wards",
                        to="circulation.reader",
                        verbose_name="guardian",
                    ),
                ),
                ("keeps_history", models.BooleanField(default=False, verbose_name="keeps a reading history")),
                ("staff_note", models.TextField(blank=True, verbose_name="note for staff")),
                ("attributes", models.JSONField(blank=True, default=dict, verbose_name="attributes")),
                (
                    "agent",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="agents.agent",
                        verbose_name="the same as this agent",
                    ),
                ),
                (
                    "expires_on",
                    models.DateField(
                        db_index=True, editable=False, null=True, verbose_name="registered until"
                    ),
                ),
                (
                    "account",
                    models.OneToOneField(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reader",
                        to="circulation.account",
                    ),
                ),
                (
                    "user",
                    models.OneToOneField(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="reader",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="sign-in",
                    ),
                ),
                (
                    "created_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, editable=False, verbose_name="created"
                    ),
                ),
                ("key", models.CharField(db_index=True, editable=False, max_length=200)),
                ("sort_key", models.BinaryField(default=b"")),
            ],
            options={
                "verbose_name": "reader",
                "verbose_name_plural": "readers",
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("guardian", models.F("id")), _negated=True),
                        name="guardian_is_another",
                        violation_error_message="A reader cannot be their own guardian.",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Card",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "reader",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="cards",
                        to="circulation.reader",
                        verbose_name="reader",
                    ),
                ),
                ("number", models.CharField(max_length=100, unique=True, verbose_name="card number")),
                ("is_valid", models.BooleanField(default=True, verbose_name="valid")),
                (
                    "issued_on",
                    models.DateField(default=django.utils.timezone.localdate, verbose_name="issued"),
                ),
            ],
            options={
                "verbose_name": "card",
                "verbose_name_plural": "cards",
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("is_valid", True)), fields=("reader",), name="one_valid_card"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Registration",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="registrations",
                        to="circulation.account",
                    ),
                ),
                (
                    "category",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.readercategory",
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="catalog.branch"
                    ),
                ),
                ("starts_on", models.DateField()),
                ("ends_on", models.DateField()),
            ],
        ),
        migrations.CreateModel(
            name="Block",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "reader",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="blocks",
                        to="circulation.reader",
                        verbose_name="reader",
                    ),
                ),
                ("reason", models.CharField(max_length=300, verbose_name="reason")),
                ("ends_on", models.DateField(blank=True, null=True, verbose_name="last day")),
            ],
            options={
                "verbose_name": "block",
                "verbose_name_plural": "blocks",
            },
        ),
        migrations.CreateModel(
            name="Employee",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "user",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="employee",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="sign-in",
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="usual branch",
                    ),
                ),
                ("position", models.CharField(blank=True, max_length=200, verbose_name="job")),
                ("started_on", models.DateField(blank=True, null=True, verbose_name="employed since")),
                ("left_on", models.DateField(blank=True, null=True, verbose_name="employed until")),
                (
                    "agent",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="agents.agent",
                        verbose_name="the same as this agent",
                    ),
                ),
            ],
            options={
                "verbose_name": "employee",
                "verbose_name_plural": "employees",
            },
        ),
        migrations.CreateModel(
            name="OperationType",
            fields=[
                (
                    "code",
                    models.CharField(
                        help_text="Other systems know it by this code, so it cannot be changed later.",
                        max_length=80,
                        primary_key=True,
                        serialize=False,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z][a-z0-9_.]*\\Z", "Use small letters without accents, digits and _."
                            )
                        ],
                        verbose_name="code",
                    ),
                ),
                ("label_cs", models.CharField(max_length=200, verbose_name="Czech label")),
                ("label_en", models.CharField(blank=True, max_length=200, verbose_name="English label")),
                ("position", models.PositiveIntegerField(default=0, verbose_name="order")),
            ],
            options={
                "verbose_name": "type of operation",
                "verbose_name_plural": "types of operations",
                "ordering": ["position", "code"],
            },
        ),
        migrations.CreateModel(
            name="Operation",
            fields=[
                (
                    "code",
                    models.CharField(
                        help_text="Other systems know it by this code, so it cannot be changed later.",
                        max_length=80,
                        primary_key=True,
                        serialize=False,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z][a-z0-9_.]*\\Z", "Use small letters without accents, digits and _."
                            )
                        ],
                        verbose_name="code",
                    ),
                ),
                ("label_cs", models.CharField(max_length=200, verbose_name="Czech label")),
                ("label_en", models.CharField(blank=True, max_length=200, verbose_name="English label")),
                (
                    "type",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="operations",
                        to="circulation.operationtype",
                        verbose_name="type",
                    ),
                ),
                ("is_service", models.BooleanField(default=False, verbose_name="has a price")),
                (
                    "is_sold",
                    models.BooleanField(default=False, verbose_name="is charged by hand at the desk"),
                ),
                (
                    "is_automatic",
                    models.BooleanField(default=False, verbose_name="is done only by the system"),
                ),
                ("is_on_copies", models.BooleanField(default=False, verbose_name="is done to a copy")),
                (
                    "not_offered_for",
                    models.ManyToManyField(
                        blank=True,
                        limit_choices_to={"code__startswith": "manifestation_type."},
                        related_name="+",
                        to="entities.term",
                        verbose_name="not offered for these types",
                    ),
                ),
            ],
            options={
                "verbose_name": "operation or service",
                "verbose_name_plural": "operations and services",
                "ordering": ["type", "label_cs"],
            },
        ),
        migrations.CreateModel(
            name="Price",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "service",
                    models.ForeignKey(
                        limit_choices_to={"is_service": True},
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="prices",
                        to="circulation.operation",
                        verbose_name="service",
                    ),
                ),
                (
                    "category",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.readercategory",
                        verbose_name="only for the category",
                    ),
                ),
                (
                    "amount",
                    circulation.models.money.MoneyField(
                        decimal_places=2,
                        max_digits=12,
                        validators=[django.core.validators.MinValueValidator(Decimal("0.00"))],
                        verbose_name="price",
                    ),
                ),
                (
                    "valid_from",
                    models.DateField(default=django.utils.timezone.localdate, verbose_name="valid from"),
                ),
            ],
            options={
                "verbose_name": "price",
                "verbose_name_plural": "prices",
                "ordering": ["valid_from", "id"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("amount__gte", 0)), name="price_is_not_negative"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="OverduePlan",
            fields=[
                (
                    "code",
                    models.CharField(
                        help_text="Other systems know it by this code, so it cannot be changed later.",
                        max_length=80,
                        primary_key=True,
                        serialize=False,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z][a-z0-9_.]*\\Z", "Use small letters without accents, digits and _."
                            )
                        ],
                        verbose_name="code",
                    ),
                ),
                ("label_cs", models.CharField(max_length=200, verbose_name="Czech label")),
                ("label_en", models.CharField(blank=True, max_length=200, verbose_name="English label")),
                (
                    "rate",
                    models.ForeignKey(
                        blank=True,
                        limit_choices_to={"is_service": True},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.operation",
                        verbose_name="rate for each document",
                    ),
                ),
                (
                    "period",
                    models.CharField(
                        choices=[("day", "day"), ("week", "week"), ("month", "month")],
                        default="day",
                        max_length=10,
                        verbose_name="charged for each started",
                    ),
                ),
                (
                    "grace_days",
                    models.PositiveIntegerField(
                        default=0,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days of grace",
                    ),
                ),
                (
                    "charges_grace_days",
                    models.BooleanField(
                        default=False, verbose_name="once they are exceeded, charge those days too"
                    ),
                ),
                (
                    "cap",
                    circulation.models.money.MoneyField(
                        blank=True,
                        decimal_places=2,
                        max_digits=12,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(Decimal("0.00"))],
                        verbose_name="most that the rate costs for one loan",
                    ),
                ),
                (
                    "steps_start",
                    models.CharField(
                        choices=[("due_date", "the due date"), ("loan", "the day of the loan")],
                        default="due_date",
                        max_length=10,
                        verbose_name="steps are counted from",
                    ),
                ),
                (
                    "steps_add_up",
                    models.BooleanField(
                        default=True,
                        help_text="Otherwise a step's fee replaces that of the step before.",
                        verbose_name="steps add up",
                    ),
                ),
                (
                    "one_series_per_reader",
                    models.BooleanField(
                        default=False,
                        help_text="A loan that becomes late while another still is brings no further reminder.",
                        verbose_name="one series of reminders for each reader",
                    ),
                ),
                (
                    "handling_fee",
                    models.ForeignKey(
                        blank=True,
                        limit_choices_to={"is_service": True},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.operation",
                        verbose_name="handling fee for each reminder sent",
                    ),
                ),
            ],
            options={
                "verbose_name": "overdue plan",
                "verbose_name_plural": "overdue plans",
                "ordering": ["label_cs"],
            },
        ),
        migrations.CreateModel(
            name="Loan",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="loans",
                        to="catalog.item",
                        verbose_name="item",
                    ),
                ),
                (
                    "reader",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="loans",
                        to="circulation.reader",
                        verbose_name="reader",
                    ),
                ),
                (
                    "category",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.readercategory",
                        verbose_name="category",
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                (
                    "plan",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.overdueplan",
                        verbose_name="overdue plan",
                    ),
                ),
                ("lent_on", models.DateField(db_index=True, verbose_name="lent")),
                ("due_on", models.DateField(verbose_name="due")),
                ("renewals", models.PositiveIntegerField(default=0, verbose_name="renewals")),
                ("granted_on", models.DateField()),
                ("charged_until", models.DateField()),
                ("ended_on", models.DateField(null=True, verbose_name="returned")),
                ("is_lost", models.BooleanField(default=False, verbose_name="lost")),
            ],
            options={
                "verbose_name": "loan",
                "verbose_name_plural": "loans",
                "indexes": [
                    models.Index(
                        condition=models.Q(("ended_on", None)),
                        fields=["due_on"],
                        name="open_loans_by_due_date",
                    ),
                    models.Index(
                        condition=models.Q(("ended_on", None)), fields=["reader"], name="open_loans_by_reader"
                    ),
                    models.Index(
                        condition=models.Q(("ended_on__isnull", False), ("reader__isnull", False)),
                        fields=["ended_on"],
                        name="loans_to_forget",
                    ),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("ended_on", None)),
                        fields=("item",),
                        name="one_open_loan_for_a_copy",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("ended_on__isnull", False), ("reader__isnull", False), _connector="OR"
                        ),
                        name="open_loan_has_a_reader",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Hold",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "reader",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="holds",
                        to="circulation.reader",
                        verbose_name="reader",
                    ),
                ),
                (
                    "target",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.entity",
                        verbose_name="title",
                    ),
                ),
                ("languages", models.JSONField(default=list)),
                ("types", models.JSONField(default=list)),
                (
                    "branch",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="pickup branch",
                    ),
                ),
                ("placed_at", models.DateTimeField(default=django.utils.timezone.now, verbose_name="placed")),
                ("needed_until", models.DateField(verbose_name="not needed after")),
                ("suspended_until", models.DateField(null=True, verbose_name="suspended until")),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("waiting", "waiting in the queue"),
                            ("in_transit", "on its way"),
                            ("ready", "ready to pick up"),
                            ("fulfilled", "fulfilled"),
                            ("cancelled", "cancelled"),
                            ("expired", "expired"),
                        ],
                        db_index=True,
                        default="waiting",
                        max_length=12,
                        verbose_name="state",
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="holds",
                        to="catalog.item",
                        verbose_name="item",
                    ),
                ),
                ("pick_up_by", models.DateField(null=True, verbose_name="pick up by")),
                ("ended_on", models.DateField(null=True, verbose_name="ended")),
            ],
            options={
                "verbose_name": "hold",
                "verbose_name_plural": "holds",
                "indexes": [
                    models.Index(fields=["target", "state"], name="holds_in_a_queue"),
                    models.Index(
                        condition=models.Q(("ended_on__isnull", False), ("reader__isnull", False)),
                        fields=["ended_on"],
                        name="holds_to_forget",
                    ),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("state__in", ["waiting", "in_transit", "ready"])),
                        fields=("reader", "target"),
                        name="one_open_hold_on_a_title",
                    ),
                    models.UniqueConstraint(
                        condition=models.Q(("state__in", ["in_transit", "ready"])),
                        fields=("item",),
                        name="one_hold_for_a_copy",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            models.Q(("state__in", ["in_transit", "ready"]), _negated=True),
                            ("item__isnull", False),
                            _connector="OR",
                        ),
                        name="served_hold_has_a_copy",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="OperationRecord",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "operation",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.operation",
                        verbose_name="operation",
                    ),
                ),
                ("at", models.DateTimeField(default=django.utils.timezone.now, verbose_name="time")),
                (
                    "doer",
                    models.CharField(
                        choices=[("staff", "staff"), ("reader", "the reader"), ("system", "the system")],
                        max_length=10,
                        verbose_name="done by",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="employee",
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                (
                    "reader",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="records",
                        to="circulation.reader",
                        verbose_name="reader",
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.item",
                        verbose_name="item",
                    ),
                ),
                (
                    "loan",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="records",
                        to="circulation.loan",
                        verbose_name="loan",
                    ),
                ),
                (
                    "hold",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="records",
                        to="circulation.hold",
                        verbose_name="hold",
                    ),
                ),
                ("overridden", models.CharField(blank=True, max_length=300, verbose_name="overridden")),
                ("note", models.TextField(blank=True, verbose_name="note")),
            ],
            options={
                "verbose_name": "record of an operation",
                "verbose_name_plural": "records of operations",
                "indexes": [models.Index(fields=["operation", "at"], name="record_by_operation")],
            },
        ),
        migrations.CreateModel(
            name="Policy",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(blank=True, max_length=200, verbose_name="name of the library")),
                ("email", models.EmailField(blank=True, max_length=254, verbose_name="sender of notices")),
                (
                    "iban",
                    models.CharField(
                        blank=True,
                        max_length=42,
                        validators=[circulation.models.policy.validate_iban],
                        verbose_name="IBAN for QR payments",
                    ),
                ),
                (
                    "currency",
                    models.CharField(
                        default="CZK",
                        max_length=3,
                        validators=[django.core.validators.RegexValidator("^[A-Z]{3}\\Z")],
                        verbose_name="currency",
                    ),
                ),
                (
                    "holiday_country",
                    models.CharField(
                        blank=True,
                        default="CZ",
                        help_text="A country's two-letter code. Leave it empty to stay open.",
                        max_length=2,
                        validators=[circulation.models.policy.validate_country],
                        verbose_name="closed on the public holidays of",
                    ),
                ),
                (
                    "due_soon_days",
                    models.PositiveIntegerField(
                        default=3,
                        help_text="0 sends none.",
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days' notice of a due date",
                    ),
                ),
                (
                    "expiry_notice_days",
                    models.PositiveIntegerField(
                        default=14,
                        help_text="0 sends none.",
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days' notice of an ending registration",
                    ),
                ),
                (
                    "hold_days",
                    models.PositiveIntegerField(
                        default=180,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days that a hold waits at most",
                    ),
                ),
                (
                    "refund_days",
                    models.PositiveIntegerField(
                        default=30,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days in which a found copy is refunded",
                    ),
                ),
                (
                    "refunds_loss_fee",
                    models.BooleanField(default=False, verbose_name="refund the fee for a loss too"),
                ),
                (
                    "retention_days",
                    models.PositiveIntegerField(
                        default=90,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days before a returned loan is unlinked from its reader",
                    ),
                ),
                (
                    "allows_preregistration",
                    models.BooleanField(default=True, verbose_name="readers may pre-register online"),
                ),
            ],
            options={
                "verbose_name": "library settings",
                "verbose_name_plural": "library settings",
                "constraints": [models.CheckConstraint(condition=models.Q(("id", 1)), name="one_policy")],
            },
        ),
        migrations.CreateModel(
            name="OpeningHours",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="hours",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                (
                    "weekday",
                    models.PositiveSmallIntegerField(
                        choices=[
                            (0, "Monday"),
                            (1, "Tuesday"),
                            (2, "Wednesday"),
                            (3, "Thursday"),
                            (4, "Friday"),
                            (5, "Saturday"),
                            (6, "Sunday"),
                        ],
                        verbose_name="day of the week",
                    ),
                ),
                ("opens", models.TimeField(verbose_name="opens")),
                ("closes", models.TimeField(verbose_name="closes")),
            ],
            options={
                "verbose_name": "opening hours",
                "verbose_name_plural": "opening hours",
                "ordering": ["weekday", "opens"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("opens__lt", models.F("closes"))),
                        name="opens_before_it_closes",
                        violation_error_message="It must open before it closes.",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Closure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        blank=True,
                        help_text="Empty for all branches.",
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                ("first_day", models.DateField(verbose_name="first day")),
                ("last_day", models.DateField(blank=True, null=True, verbose_name="last day")),
                ("is_yearly", models.BooleanField(default=False, verbose_name="every year")),
                ("is_opening", models.BooleanField(default=False, verbose_name="open on these days instead")),
                ("reason", models.CharField(blank=True, max_length=200, verbose_name="reason")),
            ],
            options={
                "verbose_name": "closure or special opening",
                "verbose_name_plural": "closures and special openings",
                "ordering": ["first_day"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            ("last_day", None), ("last_day__gte", models.F("first_day")), _connector="OR"
                        ),
                        name="closure_ends_after_it_starts",
                        violation_error_message="The last day cannot be before the first.",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="NoticeTemplate",
            fields=[
                (
                    "code",
                    models.CharField(
                        help_text="Other systems know it by this code, so it cannot be changed later.",
                        max_length=80,
                        primary_key=True,
                        serialize=False,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z][a-z0-9_.]*\\Z", "Use small letters without accents, digits and _."
                            )
                        ],
                        verbose_name="code",
                    ),
                ),
                ("label_cs", models.CharField(max_length=200, verbose_name="Czech label")),
                ("label_en", models.CharField(blank=True, max_length=200, verbose_name="English label")),
                ("subject_cs", models.CharField(max_length=200, verbose_name="Czech subject")),
                ("body_cs", models.TextField(verbose_name="Czech text")),
                ("subject_en", models.CharField(blank=True, max_length=200, verbose_name="English subject")),
                ("body_en", models.TextField(blank=True, verbose_name="English text")),
            ],
            options={
                "verbose_name": "notice template",
                "verbose_name_plural": "notice templates",
                "ordering": ["label_cs"],
            },
        ),
        migrations.CreateModel(
            name="OverdueStep",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "plan",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="steps",
                        to="circulation.overdueplan",
                        verbose_name="overdue plan",
                    ),
                ),
                (
                    "day",
                    models.PositiveIntegerField(
                        default=1,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="on day",
                    ),
                ),
                (
                    "document_fee",
                    models.ForeignKey(
                        blank=True,
                        limit_choices_to={"is_service": True},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.operation",
                        verbose_name="fee for each document",
                    ),
                ),
                (
                    "reader_fee",
                    models.ForeignKey(
                        blank=True,
                        limit_choices_to={"is_service": True},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.operation",
                        verbose_name="fee for the reader",
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.noticetemplate",
                        verbose_name="notice to send",
                    ),
                ),
            ],
            options={
                "verbose_name": "overdue step",
                "verbose_name_plural": "overdue steps",
                "ordering": ["day"],
                "constraints": [models.UniqueConstraint(fields=("plan", "day"), name="one_step_a_day")],
            },
        ),
        migrations.CreateModel(
            name="LoanRule",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "type",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        limit_choices_to={"code__startswith": "manifestation_type."},
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="entities.term",
                        verbose_name="type of document",
                    ),
                ),
                (
                    "category",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="circulation.readercategory",
                        verbose_name="reader category",
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                ("allows_loans", models.BooleanField(default=True, verbose_name="may be borrowed")),
                (
                    "loan_days",
                    models.PositiveIntegerField(
                        default=28,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days of a loan",
                    ),
                ),
                (
                    "renewal_days",
                    models.PositiveIntegerField(
                        default=28,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days of a renewal",
                    ),
                ),
                ("most_renewals", models.PositiveIntegerField(default=2, verbose_name="most renewals")),
                (
                    "most_loans",
                    models.PositiveIntegerField(
                        blank=True, null=True, verbose_name="most loans of this type at a time"
                    ),
                ),
                ("allows_holds", models.BooleanField(default=True, verbose_name="may be reserved")),
                (
                    "pickup_days",
                    models.PositiveIntegerField(
                        default=7,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3650),
                        ],
                        verbose_name="days to pick a hold up",
                    ),
                ),
                (
                    "plan",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.overdueplan",
                        verbose_name="overdue plan",
                    ),
                ),
            ],
            options={
                "verbose_name": "loan rule",
                "verbose_name_plural": "loan rules",
                "constraints": [
                    models.UniqueConstraint(
                        django.db.models.functions.comparison.Coalesce(
                            "type", models.Value(""), output_field=models.CharField()
                        ),
                        django.db.models.functions.comparison.Coalesce(
                            "category", models.Value(""), output_field=models.CharField()
                        ),
                        django.db.models.functions.comparison.Coalesce(
                            "branch", models.Value(0), output_field=models.BigIntegerField()
                        ),
                        name="one_rule_for_a_case",
                        violation_error_message="There is already a rule for this type, category and branch.",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Reminder",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "step",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="circulation.overduestep",
                    ),
                ),
                ("day", models.DateField()),
                ("loans", models.ManyToManyField(related_name="reminders", to="circulation.loan")),
            ],
        ),
        migrations.CreateModel(
            name="Transfer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="transfers",
                        to="catalog.item",
                        verbose_name="item",
                    ),
                ),
                (
                    "origin",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="from",
                    ),
                ),
                (
                    "destination",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="to",
                    ),
                ),
                ("sent_at", models.DateTimeField(default=django.utils.timezone.now, verbose_name="sent")),
                ("ended_at", models.DateTimeField(null=True, verbose_name="arrived")),
            ],
            options={
                "verbose_name": "transfer",
                "verbose_name_plural": "transfers",
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("ended_at", None)), fields=("item",), name="one_journey_at_a_time"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Rating",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "reader",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="ratings",
                        to="circulation.reader",
                    ),
                ),
                (
                    "expression",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="ratings",
                        to="catalog.expression",
                    ),
                ),
                (
                    "stars",
                    models.PositiveSmallIntegerField(
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(5),
                        ]
                    ),
                ),
            ],
            options={
                "verbose_name": "rating",
                "verbose_name_plural": "ratings",
                "constraints": [
                    models.UniqueConstraint(
                        fields=("reader", "expression"), name="one_rating_for_each_reader"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("stars__range", (1, 5))), name="one_to_five_stars"
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="DailyRun",
            fields=[
                ("day", models.DateField(primary_key=True, serialize=False)),
            ],
        ),
        migrations.CreateModel(
            name="LedgerEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="entries",
                        to="circulation.account",
                        verbose_name="account",
                    ),
                ),
                (
                    "record",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="entries",
                        to="circulation.operationrecord",
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("charge", "charge"),
                            ("payment", "payment"),
                            ("payout", "payout"),
                            ("waiver", "waiver"),
                            ("reversal", "reversal"),
                        ],
                        max_length=10,
                        verbose_name="kind of entry",
                    ),
                ),
                (
                    "service",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.operation",
                        verbose_name="service",
                    ),
                ),
                (
                    "amount",
                    circulation.models.money.MoneyField(
                        decimal_places=2, max_digits=12, verbose_name="amount"
                    ),
                ),
                ("quantity", models.PositiveIntegerField(default=1, verbose_name="quantity")),
                ("day", models.DateField(db_index=True, verbose_name="date")),
                (
                    "method",
                    models.CharField(
                        blank=True,
                        choices=[("cash", "in cash"), ("card", "by card"), ("transfer", "by bank transfer")],
                        max_length=10,
                        verbose_name="paid",
                    ),
                ),
                (
                    "corrects",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="corrections",
                        to="circulation.ledgerentry",
                    ),
                ),
                ("is_late_fee", models.BooleanField(default=False)),
                (
                    "loan",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="entries",
                        to="circulation.loan",
                        verbose_name="loan",
                    ),
                ),
                (
                    "reminder",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="entries",
                        to="circulation.reminder",
                    ),
                ),
                ("note", models.TextField(blank=True, verbose_name="note")),
                ("key", models.CharField(blank=True, max_length=100)),
            ],
            options={
                "verbose_name": "entry in an account",
                "verbose_name_plural": "entries in accounts",
                "ordering": ["id"],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("key", ""), _negated=True),
                        fields=("account", "key"),
                        name="one_entry_for_a_request",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("amount", 0), _negated=True), name="entry_has_an_amount"
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Notice",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "reader",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="notices",
                        to="circulation.reader",
                        verbose_name="reader",
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="circulation.noticetemplate",
                        verbose_name="notice",
                    ),
                ),
                ("key", models.CharField(max_length=100)),
                ("address", models.EmailField(blank=True, max_length=254, verbose_name="e-mail")),
                ("subject", models.TextField(verbose_name="subject of the message")),
                ("body", models.TextField(verbose_name="text")),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("to_send", "waiting to be sent"),
                            ("sent", "sent"),
                            ("to_print", "waiting to be printed"),
                            ("printed", "printed"),
                        ],
                        db_index=True,
                        max_length=10,
                        verbose_name="state",
                    ),
                ),
                (
                    "created_at",
                    models.DateTimeField(
                        db_index=True, default=django.utils.timezone.now, verbose_name="created"
                    ),
                ),
                ("attempts", models.PositiveIntegerField(default=0, verbose_name="attempts")),
                (
                    "next_attempt_at",
                    models.DateTimeField(default=django.utils.timezone.now, verbose_name="next attempt"),
                ),
                ("error", models.CharField(blank=True, max_length=300, verbose_name="last error")),
            ],
            options={
                "verbose_name": "notice",
                "verbose_name_plural": "notices",
                "constraints": [
                    models.UniqueConstraint(fields=("reader", "key"), name="one_notice_for_an_occasion")
                ],
            },
        ),
        migrations.CreateModel(
            name="AnsweredRequest",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                ("key", models.BinaryField()),
                ("fingerprint", models.BinaryField()),
                ("answer", models.BinaryField()),
                ("at", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
                (
                    "reader",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="api_requests",
                        to="circulation.reader",
                    ),
                ),
                (
                    "loan",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="circulation.loan",
                    ),
                ),
            ],
            options={
                "default_permissions": (),
                "constraints": [models.UniqueConstraint(fields=("user", "key"), name="one_answer_for_a_key")],
            },
        ),
        migrations.CreateModel(
            name="Accession",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "day",
                    models.DateField(
                        db_index=True, default=django.utils.timezone.localdate, verbose_name="date"
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                ("barcode", models.CharField(blank=True, max_length=100, verbose_name="barcode")),
                ("author", models.TextField(blank=True, verbose_name="author")),
                ("title", models.TextField(verbose_name="title")),
                ("place", models.TextField(blank=True, verbose_name="place of publication")),
                ("year", models.TextField(blank=True, verbose_name="year")),
                (
                    "price",
                    circulation.models.money.MoneyField(
                        decimal_places=2, max_digits=12, null=True, verbose_name="price"
                    ),
                ),
                ("note", models.TextField(blank=True, verbose_name="note")),
                (
                    "item",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="accession",
                        to="catalog.item",
                        verbose_name="item",
                    ),
                ),
                ("number", models.CharField(max_length=100, unique=True, verbose_name="accession number")),
                (
                    "way",
                    models.CharField(
                        choices=[
                            ("purchase", "purchase"),
                            ("gift", "gift"),
                            ("exchange", "exchange"),
                            ("legal_deposit", "legal deposit"),
                            ("replacement", "replacement for a lost copy"),
                            ("other", "other"),
                        ],
                        max_length=20,
                        verbose_name="way of acquisition",
                    ),
                ),
            ],
            options={
                "verbose_name": "entry in the accession list",
                "verbose_name_plural": "entries in the accession list",
            },
        ),
        migrations.CreateModel(
            name="Withdrawal",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "day",
                    models.DateField(
                        db_index=True, default=django.utils.timezone.localdate, verbose_name="date"
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                ("barcode", models.CharField(blank=True, max_length=100, verbose_name="barcode")),
                ("author", models.TextField(blank=True, verbose_name="author")),
                ("title", models.TextField(verbose_name="title")),
                ("place", models.TextField(blank=True, verbose_name="place of publication")),
                ("year", models.TextField(blank=True, verbose_name="year")),
                (
                    "price",
                    circulation.models.money.MoneyField(
                        decimal_places=2, max_digits=12, null=True, verbose_name="price"
                    ),
                ),
                ("note", models.TextField(blank=True, verbose_name="note")),
                (
                    "item",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="withdrawal",
                        to="catalog.item",
                        verbose_name="item",
                    ),
                ),
                ("number", models.PositiveIntegerField(unique=True, verbose_name="withdrawal number")),
                (
                    "accession_number",
                    models.CharField(blank=True, max_length=100, verbose_name="accession number"),
                ),
                (
                    "ground",
                    models.CharField(
                        choices=[
                            ("out_of_scope", "out of scope"),
                            ("duplicate", "duplicate"),
                            ("worn", "worn or damaged"),
                            ("loss", "loss"),
                        ],
                        max_length=20,
                        verbose_name="ground for withdrawal",
                    ),
                ),
            ],
            options={
                "verbose_name": "entry in the withdrawal list",
                "verbose_name_plural": "entries in the withdrawal list",
            },
        ),
        migrations.CreateModel(
            name="Stocktake",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
                ("department", models.TextField(blank=True, verbose_name="department")),
                ("location", models.TextField(blank=True, verbose_name="location")),
                (
                    "prefix",
                    models.CharField(blank=True, max_length=100, verbose_name="shelf marks that begin with"),
                ),
                (
                    "started_at",
                    models.DateTimeField(default=django.utils.timezone.now, verbose_name="started"),
                ),
                ("closed_at", models.DateTimeField(null=True, verbose_name="finished")),
            ],
            options={
                "verbose_name": "stocktaking",
                "verbose_name_plural": "stocktakings",
            },
        ),
        migrations.CreateModel(
            name="Scan",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "stocktake",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="scans",
                        to="circulation.stocktake",
                    ),
                ),
                ("code", models.CharField(max_length=100)),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "item",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="catalog.item",
                    ),
                ),
                ("state", models.TextField(blank=True)),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("stocktake", "code"), name="one_scan_of_a_code")
                ],
            },
        ),
        migrations.CreateModel(
            name="Finding",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "stocktake",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="findings",
                        to="circulation.stocktake",
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("missing", "not found"),
                            ("misplaced", "belongs elsewhere"),
                            ("found", "found, though recorded as away"),
                            ("unknown", "unknown barcode"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="catalog.item",
                    ),
                ),
                ("barcode", models.CharField(blank=True, max_length=100)),
                ("title", models.TextField(blank=True)),
                ("shelf_mark", models.TextField(blank=True)),
                ("home", models.TextField(blank=True)),
                ("state", models.TextField(blank=True)),
            ],
        ),
    ]
