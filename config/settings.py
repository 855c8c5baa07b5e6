"""Everything that differs between installations comes from the environment; see the README."""

from pathlib import Path
from urllib.parse import urlsplit

import django_stubs_ext
import environ
from django.core.exceptions import ImproperlyConfigured

from config.environment.database import database_settings
from config.environment.home import compiled_translations, open_home, secret_key
from config.environment.mail import mail_settings
from core.db.versions import is_checked

django_stubs_ext.monkeypatch()
env = environ.Env()

_package = Path(__file__).resolve().parent
ASSETS = _package / "assets" if (_package / "assets").is_dir() else _package.parent
HOME = open_home()
INDEX_DIR = HOME / "index"
if not (_backups := env.str("BIBLIOGRAF_BACKUPS", "") or "7").isdecimal():
    raise ImproperlyConfigured("BIBLIOGRAF_BACKUPS must be the number of daily backups to keep, such as 7.")
BACKUPS_KEPT = int(_backups)

PUBLIC_URL = (env.str("BIBLIOGRAF_URL", "") or "http://127.0.0.1:8000").rstrip("/")
try:
    _public = urlsplit(PUBLIC_URL)
except ValueError:
    _public = urlsplit("")
if _public.scheme not in {"http", "https"} or not _public.hostname:
    raise ImproperlyConfigured("BIBLIOGRAF_URL must be a full address, such as https://library.example.org.")

DEBUG = env.bool("BIBLIOGRAF_DEBUG", False)
RAISES_ON_LOCK_ORDER = DEBUG
SECRET_KEY_IS_GENERATED = not env.str("BIBLIOGRAF_SECRET_KEY", "")
SECRET_KEY = secret_key(HOME) if SECRET_KEY_IS_GENERATED else env.str("BIBLIOGRAF_SECRET_KEY")
ALLOWED_HOSTS = [
    _public.hostname,
    "localhost",
    "127.0.0.1",
    "[::1]",
    *env.list("BIBLIOGRAF_HOSTS", default=[]),
]
CSRF_TRUSTED_ORIGINS = [f"{_public.scheme}://{_public.netloc}"]
if _public.scheme == "https":
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_HOST = _public.netloc
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = env.int("BIBLIOGRAF_HSTS_SECONDS", 365 * 24 * 3600)
    # HSTS for subdomains, and preloading, bind other sites of the domain. That is for its owner to decide.
    SILENCED_SYSTEM_CHECKS = ["security.W005", "security.W021"]
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
        "object-src": ["'none'"],
    }
}

DATABASES = {"default": database_settings(env.str("DATABASE_URL", ""), HOME)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

SENDS_MAIL = bool(env.str("EMAIL_URL", ""))
globals().update(mail_settings(env.str("EMAIL_URL", ""), _public.hostname))

INSTALLED_APPS = [
    "config",
    "users",
    "jobs",
    "entities",
    "relations",
    "search",
    "concepts",
    "agents",
    "catalog",
    "circulation",
    "exchange",
    "sample",
    "mptt",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
]
MIDDLEWARE = [
    "config.web.middleware.assume_https",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "config.web.middleware.share_the_secret_key",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "entities.log.middleware.name_the_author",
    "entities.vocabularies.revision.read_once",
    "django.contrib.messages.middleware.MessageMiddleware",
    "users.submissions.OnceOnly",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "search.middleware.SearchAgainAfterDamage",
]
ROOT_URLCONF = "config.urls"
_template_sources = [f"django.template.loaders.{name}.Loader" for name in ("filesystem", "app_directories")]
_template_loader = "core.templating.Loader" if is_checked() else "django.template.loaders.cached.Loader"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "OPTIONS": {
            "loaders": [(_template_loader, _template_sources)],
            "builtins": ["core.templating"] if is_checked() else [],
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
WHITENOISE_USE_FINDERS = True  # no collectstatic step

AUTH_USER_MODEL = "users.User"
AUTHENTICATION_BACKENDS = ["circulation.account.backends.LibraryBackend"]
SESSION_ENGINE = "core.db.sessions" if is_checked() else "django.contrib.sessions.backends.db"
LOGIN_URL = "/account/sign-in/"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.Argon2PasswordHasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

# How many proxies stand in front, and so which address in X-Forwarded-For is the caller's.
PROXIES = env.int("BIBLIOGRAF_PROXIES", int(_public.scheme == "https"))
REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "entities.api.access.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["entities.api.access.FollowsRoles"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "entities.api.schema.Described",
    "DEFAULT_THROTTLE_CLASSES": [
        "rest_framework.throttling.AnonRateThrottle",
        "rest_framework.throttling.UserRateThrottle",
    ],
    "DEFAULT_THROTTLE_RATES": {
        "anon": f"{env.int('BIBLIOGRAF_PUBLIC_API_RATE', 1200)}/minute",
        "user": f"{env.int('BIBLIOGRAF_API_RATE', 12000)}/minute",
    },
    "EXCEPTION_HANDLER": "entities.api.problems.as_problem",
    "NUM_PROXIES": PROXIES,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Bibliograf",
    "VERSION": "1",
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": ["entities.api.schema.add_problem"],
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "/static/favicon.svg",
    "SWAGGER_UI_SETTINGS": {"deepLinking": True, "docExpansion": "none", "validatorUrl": None},
}

LANGUAGE_CODE = "cs"
LANGUAGES = [("cs", "Čeština"), ("en", "English")]
LOCALE_PATHS = [compiled_translations(ASSETS / "locale", HOME)]
TIME_ZONE = env.str("BIBLIOGRAF_TIME_ZONE", "Europe/Prague")
LIBRARY_CODE = env.str("BIBLIOGRAF_LIBRARY_CODE", "")  # its sigla or ISIL, for MARC 003

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"private": {} if DEBUG else {"()": "config.environment.logs.PrivateFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "level": "ERROR", "formatter": "private"}},
    "loggers": {"_granian": {"handlers": ["stderr"], "propagate": False}},
    "root": {"handlers": ["stderr"]},
}
