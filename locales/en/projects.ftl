### Projects, and saving them.

## Names that are given to projects, and stored with them.

project-untitled = My project
# The copy that is made when two tabs have changed one project.
project-other-version = { $name } (other version)
