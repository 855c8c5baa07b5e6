from django.urls import include, path, re_path

from catalog.browse import arrivals, crawlers, facets, home, lists

browsing = [
    path("", home.overview, name="overview"),
    path("authors/", lists.authors, name="authors"),
    path("titles/", lists.titles, name="titles"),
    path("genres/", lists.genres, name="genres"),
    path("subjects/", lists.subjects, name="subjects"),
    path("facets/", facets.tree, name="facets"),
    re_path(r"^facets/(?P<code>.+)/(?P<digits>[0-9]{1,18})/\Z", facets.branch, name="facet"),
    path("facets/<path:code>/", facets.branch, name="facet"),
    path("new/", arrivals.page, name="arrivals"),
    path("new/feed.atom", arrivals.feed, name="feed"),
]
urlpatterns = [
    path("", home.home, name="home"),
    path("browse/", include((browsing, "browse"))),
    path("robots.txt", crawlers.robots),
    path("sitemap.xml", crawlers.sitemap, name="sitemap"),
    re_path(r"^sitemap-(?P<digits>[0-9]{1,12})\.xml\Z", crawlers.sitemap_part, name="sitemap_part"),
]
