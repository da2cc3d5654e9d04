<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-entente">
    <comment>Entente project</comment>
    <comment xml:lang="fr">Projet Entente</comment>
    <sub-class-of type="application/json"/>
    <icon name="entente"/>
    <glob pattern="*.entente"/>
  </mime-type>
</mime-info>
