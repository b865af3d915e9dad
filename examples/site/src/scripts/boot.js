window.site.showMenu(document.getElementById('menu'));
