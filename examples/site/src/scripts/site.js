window.site = { drinks: ['Espresso', 'Café crème', 'Thé vert'] };
