"""Who may import and undo, and which encodings are offered, in the admin and the API alike."""

MAY_IMPORT = "exchange.add_sourcerecord"
MAY_UNDO = "exchange.delete_sourcerecord"
MAY_READ = ("entities.view_importbatch", "exchange.view_importproblem")
ENCODINGS = {
    "utf-8": "UTF-8",
    "cp1250": "Windows-1250",
    "iso-8859-2": "ISO 8859-2",
    "cp852": "DOS 852",
    "cp1251": "Windows-1251",
    "cp1252": "Windows-1252",
    "marc-8": "MARC-8",
}
