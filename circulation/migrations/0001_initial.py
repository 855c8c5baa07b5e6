from decimal import Decimal

import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models

import circulation.models.money
import circulation.models.policy


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("catalog", "0001_initial"),
    ]

    operations = [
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
            name="Block",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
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
            name="Card",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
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
            },
        ),
        migrations.CreateModel(
            name="DailyRun",
            fields=[
                ("day", models.DateField(primary_key=True, serialize=False)),
            ],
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
                ("position", models.CharField(blank=True, max_length=200, verbose_name="job")),
                ("started_on", models.DateField(blank=True, null=True, verbose_name="employed since")),
                ("left_on", models.DateField(blank=True, null=True, verbose_name="employed until")),
            ],
            options={
                "verbose_name": "employee",
                "verbose_name_plural": "employees",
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
                ("barcode", models.CharField(blank=True, max_length=100)),
                ("title", models.TextField(blank=True)),
                ("shelf_mark", models.TextField(blank=True)),
                ("home", models.TextField(blank=True)),
                ("state", models.TextField(blank=True)),
            ],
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
                ("languages", models.JSONField(default=list)),
                ("types", models.JSONField(default=list)),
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
                ("pick_up_by", models.DateField(null=True, verbose_name="pick up by")),
                ("ended_on", models.DateField(null=True, verbose_name="ended")),
            ],
            options={
                "verbose_name": "hold",
                "verbose_name_plural": "holds",
            },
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
                ("is_late_fee", models.BooleanField(default=False)),
                ("note", models.TextField(blank=True, verbose_name="note")),
                ("key", models.CharField(blank=True, max_length=100)),
            ],
            options={
                "verbose_name": "entry in an account",
                "verbose_name_plural": "entries in accounts",
                "ordering": ["id"],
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
            ],
            options={
                "verbose_name": "loan rule",
                "verbose_name_plural": "loan rules",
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
                    models.DateTimeField(default=django.utils.timezone.now, verbose_name="created"),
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
            name="OpeningHours",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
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
            ],
            options={
                "verbose_name": "operation or service",
                "verbose_name_plural": "operations and services",
                "ordering": ["type", "label_cs"],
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
                ("at", models.DateTimeField(default=django.utils.timezone.now, verbose_name="time")),
                (
                    "doer",
                    models.CharField(
                        choices=[("staff", "staff"), ("reader", "the reader"), ("system", "the system")],
                        max_length=10,
                        verbose_name="done by",
                    ),
                ),
                ("overridden", models.CharField(blank=True, max_length=300, verbose_name="overridden")),
                ("note", models.TextField(blank=True, verbose_name="note")),
            ],
            options={
                "verbose_name": "record of an operation",
                "verbose_name_plural": "records of operations",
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
            ],
            options={
                "verbose_name": "overdue plan",
                "verbose_name_plural": "overdue plans",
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
            ],
            options={
                "verbose_name": "overdue step",
                "verbose_name_plural": "overdue steps",
                "ordering": ["day"],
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
                ("keeps_history", models.BooleanField(default=False, verbose_name="keeps a reading history")),
                ("staff_note", models.TextField(blank=True, verbose_name="note for staff")),
                ("attributes", models.JSONField(blank=True, default=dict, verbose_name="attributes")),
                ("expires_on", models.DateField(editable=False, null=True, verbose_name="registered until")),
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
            },
        ),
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
            name="Registration",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("starts_on", models.DateField()),
                ("ends_on", models.DateField()),
            ],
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
                ("day", models.DateField()),
            ],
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
                ("code", models.CharField(max_length=100)),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                ("state", models.TextField(blank=True)),
            ],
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
            name="Transfer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("sent_at", models.DateTimeField(default=django.utils.timezone.now, verbose_name="sent")),
                ("ended_at", models.DateTimeField(null=True, verbose_name="arrived")),
            ],
            options={
                "verbose_name": "transfer",
                "verbose_name_plural": "transfers",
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
                (
                    "branch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="catalog.branch",
                        verbose_name="branch",
                    ),
                ),
            ],
            options={
                "verbose_name": "entry in the accession list",
                "verbose_name_plural": "entries in the accession list",
            },
        ),
    ]
